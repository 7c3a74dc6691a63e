import { Injectable } from '@nestjs/common';
import { requireParticipant } from '../assignments/assignment-access.js';
import { showsMarks, showsProblems } from '../assignments/policy/disclosure.js';
import { NO_ATTEMPTS, type Tally } from '../assignments/policy/tally.js';
import { RULES_PARTS, toRules, type Rules } from '../assignments/rules.js';
import { replay } from '../gradebook/ledger/replay.js';
import { toStanding, type Position, type Standing } from '../gradebook/ledger/standing.js';
import type { Auth } from '../identity/access/auth.js';
import { requireOwnerOrStaff } from '../identity/access/course-access.js';
import { Clock } from '../infrastructure/clock.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { notFound } from '../infrastructure/http/api-error.js';
import { toStoredDraft, type StoredDraft } from '../submissions/draft.js';
import { tallyOn } from '../submissions/marking.js';
import { timeRefusal } from '../submissions/refusals.js';
import { toStoredSubmission } from '../submissions/stored-submission.js';
import type { DealtVariant } from './dealt-variant.js';
import { ProblemCache } from './problem-cache.js';

export interface OpenedVariant {
  readonly rules: Rules;
  readonly standing: Standing;
  readonly variant: DealtVariant;
  /** Of this variant's attempts, even if a newer variant has taken its place. */
  readonly tally: Tally;
  readonly draft: StoredDraft | null;
  readonly now: Date;
  /** The caller is its student, or is trying it as one, rather than staff looking at someone else's work. */
  readonly isOwn: boolean;
  readonly seesMarks: boolean;
}

@Injectable()
export class VariantAccess {
  constructor(
    private readonly prisma: PrismaService,
    private readonly problems: ProblemCache,
    private readonly clock: Clock,
  ) {}

  /** For its student, or for the course's staff. */
  async open(auth: Auth, variantId: string): Promise<OpenedVariant> {
    const now = this.clock.now();
    const row = await this.prisma.variant.findUnique({
      where: { id: variantId },
      include: { draft: true, participation: { include: { assignment: { include: RULES_PARTS } } } },
    });
    if (!row) throw notFound('variant');
    const rules = toRules(row.participation.assignment);
    const standing = toStanding(row.participation);
    const owned = { courseId: rules.courseId, userId: standing.userId };
    const role = requireOwnerOrStaff(auth, owned, 'variant');

    const isOwn = standing.userId === auth.userId;
    if (isOwn) {
      requireParticipant(role, rules, standing);
      requireProblemsShown(rules, standing, now);
    }
    const variant = await this.problems.variant(this.prisma, row);
    const seesMarks = !isOwn || showsMarks(rules, standing, now);
    const tally = variant.isReplaced ? await this.pastTally(rules, standing, variant) : tallyOn(variant, standing);
    return { rules, standing, variant, tally, draft: row.draft && toStoredDraft(row.draft), now, isOwn, seesMarks };
  }

  private async pastTally(rules: Rules, standing: Standing, variant: DealtVariant): Promise<Tally> {
    const rows = await this.prisma.submission.findMany({
      where: { variantId: variant.id },
      orderBy: { attempt: 'asc' },
    });
    const tallies = replay(rules, standing, [{ ...variant, submissions: rows.map(toStoredSubmission), draft: null }]);
    return tallies[variant.itemId] ?? NO_ATTEMPTS;
  }
}

export function requireProblemsShown(rules: Rules, position: Position, now: Date): void {
  if (!showsProblems(rules, position, now)) throw timeRefusal(rules, position, now) ?? notFound('variant');
}
