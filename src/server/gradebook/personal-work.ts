import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { showsMarks, showsProblems } from '../assignments/policy/disclosure.js';
import { RULES_PARTS, toRules, type Rules } from '../assignments/rules.js';
import { mapSummary } from '../assignments/sitting/sitting.mapper.js';
import { sittingSummary } from '../assignments/sitting/sitting.schemas.js';
import { Clock } from '../infrastructure/clock.js';
import { GradeCause } from '../infrastructure/database/generated/enums.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { toStoredDraft } from '../submissions/draft.js';
import { mapSubmission, type Audience } from '../submissions/submission.mapper.js';
import { submissionReply } from '../submissions/submission.schemas.js';
import { ProblemCache } from '../variants/problem-cache.js';
import { VariantEngine } from '../variants/variant-engine.js';
import { findWorkedVariants, type WorkedVariant } from '../variants/worked-variants.js';
import { toStanding, type Standing } from './ledger/standing.js';

const workedProblem = z.object({
  title: z.string(),
  statement: z.string(),
  draft: z.record(z.string(), z.string()).nullable(),
  submissions: z.array(submissionReply),
});

const gradeChange = z.object({
  cause: z.enum(GradeCause),
  before: z.number(),
  after: z.number(),
  reason: z.string().nullable(),
  createdAt: z.date(),
});

export const personalWork = z.array(
  sittingSummary
    .extend({ problems: z.array(workedProblem), gradeChanges: z.array(gradeChange) })
    .meta({ id: 'PersonalWork' }),
);

export type PersonalWork = z.infer<typeof personalWork>;

/** One person's coursework, for the export of their data. It shows no more than they could see by asking piecemeal. */
@Injectable()
export class PersonalWorkService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly problems: ProblemCache,
    private readonly engine: VariantEngine,
    private readonly clock: Clock,
  ) {}

  /** The caller checks access. */
  async exportFor(userId: string, courseIds?: string[], locale = 'en'): Promise<PersonalWork> {
    const rows = await this.prisma.participation.findMany({
      where: {
        userId,
        isTrial: false,
        assignment: { publishedAt: { not: null }, courseId: courseIds && { in: courseIds } },
      },
      include: {
        assignment: { include: RULES_PARTS },
        gradeChanges: {
          select: { cause: true, before: true, after: true, reason: true, createdAt: true },
          orderBy: { id: 'asc' },
        },
      },
      orderBy: { id: 'asc' },
    });
    const variantsOf = await findWorkedVariants(
      this.prisma,
      this.problems,
      rows.map(({ id }) => id),
    );
    const now = this.clock.now();
    const work: PersonalWork = [];
    for (const row of rows) {
      const [rules, standing] = [toRules(row.assignment), toStanding(row)];
      const seesMarks = showsMarks(rules, standing, now);
      const problems = [];
      for (const variant of showsProblems(rules, standing, now) ? variantsOf(row.id) : []) {
        problems.push(await this.mapProblem(variant, rules, standing, { locale, seesMarks }));
      }
      const gradeChanges = seesMarks ? row.gradeChanges : [];
      work.push({ ...mapSummary(rules, standing, { now, seesMarks }), problems, gradeChanges });
    }
    return work;
  }

  private async mapProblem(
    variant: WorkedVariant,
    rules: Rules,
    standing: Standing,
    audience: Audience,
  ): Promise<z.infer<typeof workedProblem>> {
    const { title, statement } = await this.engine.present(variant, audience.locale);
    const submissions = variant.submissions.map((submission) => mapSubmission(submission, rules, standing, audience));
    return { title, statement, draft: variant.draft && toStoredDraft(variant.draft).typed, submissions };
  }
}
