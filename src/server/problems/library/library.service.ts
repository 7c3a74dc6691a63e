import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { findCourse } from '../../courses/find-course.js';
import type { Auth } from '../../identity/access/auth.js';
import { requireRoleSomewhere } from '../../identity/access/course-access.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { EnginePool } from '../../infrastructure/engine/engine-pool.js';
import { toPage, type Page } from '../../infrastructure/http/paging.js';
import { toFacets, toProblemView, type Facets, type ProblemFilter } from '../bank/bank.schemas.js';
import { storeProblem } from '../problem-store.js';
import { searchTerms, type ProblemSummary } from '../problem-summary.js';
import { Library } from './library.js';
import {
  toEntryView,
  type Adopted,
  type AdoptionBody,
  type EntryFigure,
  type EntryView,
  type EntryWithSource,
  type LibraryQuery,
} from './library.schemas.js';

/** For staff only: a source gives the answers to every course that uses the problem. */
@Injectable()
export class LibraryService {
  /** A page of the library asks for dozens at once, and they are the same for everyone. */
  private readonly figures = new LRUCache<string, EntryFigure>({ max: 200 });

  constructor(
    private readonly library: Library,
    private readonly prisma: PrismaService,
    private readonly engine: EnginePool,
  ) {}

  async search(auth: Auth, query: LibraryQuery): Promise<Page<EntryView>> {
    requireRoleSomewhere(auth, 'staff');
    const entries = await this.library.entries();
    const found = entries.filter(({ id, summary }) => id > (query.cursor ?? '') && matches(summary, query));
    return toPage(
      found,
      query,
      ({ id }) => id,
      (entry) => toEntryView(entry, auth.locale),
    );
  }

  async facets(auth: Auth): Promise<Facets> {
    requireRoleSomewhere(auth, 'staff');
    return toFacets((await this.library.entries()).map(({ summary }) => summary));
  }

  async get(auth: Auth, id: string): Promise<EntryWithSource> {
    requireRoleSomewhere(auth, 'staff');
    const entry = await this.library.entry(id);
    return { ...toEntryView(entry, auth.locale), source: entry.source };
  }

  async figure(auth: Auth, id: string): Promise<EntryFigure> {
    const { source } = await this.get(auth, id);
    const key = `${id} ${auth.locale}`;
    const figure = this.figures.get(key) ?? { figure: await this.engine.run('sampleFigure', source, auth.locale) };
    this.figures.set(key, figure);
    return figure;
  }

  /** Copies problems into a course, which may then edit them. The library is checked before release, not here. */
  async adopt(auth: Auth, courseId: string, { ids }: AdoptionBody): Promise<Adopted> {
    await findCourse(this.prisma, auth, courseId, 'instructor');
    const entries = await Promise.all([...new Set(ids)].map((id) => this.library.entry(id)));
    return this.prisma.$transaction(async (tx) => {
      const items = [];
      for (const { id, source, summary } of entries) {
        const stored = await storeProblem(tx, { courseId, source, summary, path: `${id}.yaml`, authorId: auth.userId });
        items.push(toProblemView(stored));
      }
      return { items };
    });
  }
}

function matches(summary: ProblemSummary, { q, topic, tag, difficulty }: ProblemFilter): boolean {
  return (
    (!topic || summary.topic === topic) &&
    (!tag || summary.tags.includes(tag)) &&
    (!difficulty || summary.difficulty === difficulty) &&
    searchTerms(q).every((term) => summary.words.includes(term))
  );
}
