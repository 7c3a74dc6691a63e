import { Injectable } from '@nestjs/common';
import { rulesFor } from '../assignments/assignment-access.js';
import { findItems } from '../assignments/items.js';
import { hasWork, maxPoints } from '../assignments/policy/grade.js';
import type { Rules } from '../assignments/rules.js';
import { toStanding, type Standing } from '../gradebook/ledger/standing.js';
import type { Auth } from '../identity/access/auth.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import type { LocaleQuery } from '../variants/locale-query.js';
import { ProblemCache } from '../variants/problem-cache.js';
import { VariantEngine } from '../variants/variant-engine.js';
import { findWorkedVariants, type WorkedVariant } from '../variants/worked-variants.js';
import type { AnalyticsReply } from './analytics.schemas.js';
import { firstTries, ProblemCount } from './problem-count.js';
import { mean, median, tenths } from './statistics.js';

/** Few enough that counting them holds up no submission for long. */
const STUDENTS_PER_READ = 50;

@Injectable()
export class AnalyticsService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly problems: ProblemCache,
    private readonly engine: VariantEngine,
  ) {}

  async ofAssignment(auth: Auth, id: string, { locale = auth.locale }: LocaleQuery): Promise<AnalyticsReply> {
    const rules = await rulesFor(this.prisma, auth, id, 'staff');
    const problemIds = [...new Set((await findItems(this.prisma, id)).flatMap((item) => item.problemIds))];
    const versions = await this.prisma.problemVersion.findMany({
      where: { problemId: { in: problemIds } },
      select: { id: true, problemId: true },
    });
    const problemOf = new Map(versions.map((version) => [version.id, version.problemId]));

    const counts = new Map<string | undefined, ProblemCount>();
    const grades: number[] = [];
    for await (const { standing, variants } of this.walkStudents(rules)) {
      if (hasWork(standing)) grades.push(standing.points);
      const everything = variants.flatMap(firstTries);
      for (const variant of variants) {
        const problemId = problemOf.get(variant.problemVersionId);
        const count = counts.get(problemId) ?? new ProblemCount(variant, rules.keep);
        counts.set(problemId, count);
        count.add(variant, everything);
      }
    }
    const problems = [];
    for (const problemId of problemIds) {
      const count = counts.get(problemId);
      if (count) problems.push({ problemId, ...(await count.summary(this.engine, locale)) });
    }
    const students = await this.prisma.membership.count({ where: { courseId: rules.courseId, role: 'student' } });
    return { students, ...summarizeGrades(grades, maxPoints(rules.items)), problems };
  }

  /** Each student with their first variant of each item: in practice, later ones follow a look at the solution. */
  private async *walkStudents({
    id: assignmentId,
    courseId,
  }: Rules): AsyncGenerator<{ standing: Standing; variants: WorkedVariant[] }> {
    const user = { memberships: { some: { courseId, role: 'student' as const } } };
    let cursor: string | undefined;
    do {
      const rows = await this.prisma.participation.findMany({
        where: { assignmentId, isTrial: false, user, id: { gt: cursor } },
        orderBy: { id: 'asc' },
        take: STUDENTS_PER_READ,
      });
      const variantsOf = await findWorkedVariants(
        this.prisma,
        this.problems,
        rows.map(({ id }) => id),
      );
      for (const row of rows)
        yield { standing: toStanding(row), variants: variantsOf(row.id).filter(({ round }) => round === 1) };
      cursor = rows[STUDENTS_PER_READ - 1]?.id;
    } while (cursor);
  }
}

function summarizeGrades(grades: number[], most: number): Omit<AnalyticsReply, 'students' | 'problems'> {
  return {
    started: grades.length,
    maxPoints: most,
    meanPoints: mean(grades),
    medianPoints: median(grades),
    distribution: tenths(grades, most),
  };
}
