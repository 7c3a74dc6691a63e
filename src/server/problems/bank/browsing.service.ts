import { Injectable } from '@nestjs/common';
import { findCourse } from '../../courses/find-course.js';
import type { Auth } from '../../identity/access/auth.js';
import { containing } from '../../identity/users/user-search.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { notFound } from '../../infrastructure/http/api-error.js';
import { toPage, type Page, type PageQuery } from '../../infrastructure/http/paging.js';
import { searchTerms } from '../problem-summary.js';
import {
  toFacets,
  toProblemView,
  toVersionView,
  type BankQuery,
  type Facets,
  type ProblemView,
  type ProblemWithSource,
  type VersionView,
  type VersionWithSource,
} from './bank.schemas.js';
import { findProblem, latestSource } from './find-problem.js';

/** Reading a course's bank. A source holds the answers, so all of it is for staff. */
@Injectable()
export class BrowsingService {
  constructor(private readonly prisma: PrismaService) {}

  async search(auth: Auth, courseId: string, query: BankQuery): Promise<Page<ProblemView>> {
    await findCourse(this.prisma, auth, courseId, 'staff');
    const problems = await this.prisma.problem.findMany({
      where: {
        courseId,
        id: { gt: query.cursor },
        archivedAt: query.archived ? { not: null } : null,
        topic: query.topic || undefined,
        tags: query.tag ? { has: query.tag } : undefined,
        difficulty: query.difficulty,
        AND: searchTerms(query.q).map((term) => ({ words: containing(term) })),
      },
      orderBy: { id: 'asc' },
      take: query.limit + 1,
    });
    return toPage(problems, query, ({ id }) => id, toProblemView);
  }

  async facets(auth: Auth, courseId: string): Promise<Facets> {
    await findCourse(this.prisma, auth, courseId, 'staff');
    const select = { topic: true, tags: true };
    return toFacets(await this.prisma.problem.findMany({ where: { courseId, archivedAt: null }, select }));
  }

  async get(auth: Auth, id: string): Promise<ProblemWithSource> {
    const problem = await findProblem(this.prisma, auth, id, 'staff');
    return { ...toProblemView(problem), source: await latestSource(this.prisma, problem) };
  }

  /** The newest first. */
  async history(auth: Auth, problemId: string, query: PageQuery): Promise<Page<VersionView>> {
    await findProblem(this.prisma, auth, problemId, 'staff');
    const versions = await this.prisma.problemVersion.findMany({
      where: { problemId },
      include: { author: true },
      orderBy: { version: 'desc' },
      ...(query.cursor && { cursor: { id: query.cursor }, skip: 1 }),
      take: query.limit + 1,
    });
    return toPage(versions, query, ({ id }) => id, toVersionView);
  }

  async version(auth: Auth, problemId: string, version: number): Promise<VersionWithSource> {
    await findProblem(this.prisma, auth, problemId, 'staff');
    const where = { problemId_version: { problemId, version } };
    const found = await this.prisma.problemVersion.findUnique({ where, include: { author: true } });
    if (!found) throw notFound('version');
    return { ...toVersionView(found), source: found.source };
  }
}
