import { Injectable, StreamableFile } from '@nestjs/common';
import { mathStyles } from '../../../assets/math-styles.js';
import { moodleQuiz, printableSheet, type SeriesOptions } from '../../../engine/index.js';
import { findCourse } from '../../courses/find-course.js';
import type { Auth } from '../../identity/access/auth.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { EnginePool } from '../../infrastructure/engine/engine-pool.js';
import { notFound } from '../../infrastructure/http/api-error.js';
import { latestSource } from '../bank/find-problem.js';
import type { ExportQuery } from './exports.schemas.js';

interface Chosen {
  source: string;
  category?: string;
}

/** Variants for use outside Varignon. Problems are worked on one at a time, so students' figures do not wait. */
@Injectable()
export class ExportsService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly engine: EnginePool,
  ) {}

  async moodle(auth: Auth, courseId: string, query: ExportQuery): Promise<StreamableFile> {
    const parts = [];
    for (const { source, category } of await this.chosen(auth, courseId, query)) {
      parts.push(await this.engine.run('moodleQuestions', source, seriesOf(auth, query), category));
    }
    return attachment('moodle.xml', 'application/xml', moodleQuiz(parts));
  }

  async sheet(auth: Auth, courseId: string, query: ExportQuery): Promise<StreamableFile> {
    const series = seriesOf(auth, query);
    const problems = [];
    for (const { source } of await this.chosen(auth, courseId, query)) {
      problems.push(await this.engine.run('sheetEntries', source, series));
    }
    const html = printableSheet(problems, { locale: series.locale, mathStyles: mathStyles() });
    return attachment('sheet.html', 'text/html', html);
  }

  private async chosen(auth: Auth, courseId: string, { problems: ids }: ExportQuery): Promise<Chosen[]> {
    await findCourse(this.prisma, auth, courseId, 'staff');
    const found = await this.prisma.problem.findMany({ where: { courseId, id: { in: ids } } });
    const chosen: Chosen[] = [];
    for (const id of ids) {
      const problem = found.find((candidate) => candidate.id === id);
      if (!problem) throw notFound(`problem in this course: ${id}`);
      // Two problems with one title would share a category, from which a quiz draws just one question.
      const isTwin = found.some((other) => other !== problem && other.title === problem.title);
      const category = isTwin ? `${problem.title} (${chosen.length + 1})` : undefined;
      chosen.push({ source: await latestSource(this.prisma, problem), category });
    }
    return chosen;
  }
}

function seriesOf(auth: Auth, { variants, seed, locale = auth.locale }: ExportQuery): SeriesOptions {
  return { count: variants, seed, locale };
}

function attachment(name: string, type: string, text: string): StreamableFile {
  return new StreamableFile(Buffer.from(text), {
    type: `${type}; charset=utf-8`,
    disposition: `attachment; filename="${name}"`,
  });
}
