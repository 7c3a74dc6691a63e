import { v7 as uuid } from 'uuid';
import { markAnswers, type MarkOptions, type Marks } from '../../engine/index.js';
import type { Policy } from '../assignments/policy/policy.js';
import { addAttempt, tallyInRound, type Attempt, type Tally } from '../assignments/policy/tally.js';
import type { Position } from '../gradebook/ledger/standing.js';
import type { DealtVariant } from '../variants/dealt-variant.js';
import type { StoredSubmission } from './stored-submission.js';

/** What a student hands in. */
export type Work = Pick<StoredSubmission, 'typed' | 'locale' | 'receivedAt' | 'idempotencyKey' | 'isAutomatic'>;

export function markOptions(policy: Policy, { locale }: Pick<Work, 'locale'>): MarkOptions {
  return { locale, carriedCredit: policy.carriedCredit ?? undefined };
}

/** Marks in this thread, however long that takes. */
export function mark(policy: Policy, variant: DealtVariant, work: Pick<Work, 'typed' | 'locale'>): Marks {
  return markAnswers(variant.edition.problem, variant.drawing, work.typed, markOptions(policy, work));
}

export function tallyOn(variant: Pick<DealtVariant, 'itemId' | 'round'>, { tallies }: Position): Tally {
  return tallyInRound(tallies[variant.itemId], variant.round);
}

/** Counts work as the student's next attempt at a variant. */
export function nextAttempt(
  policy: Policy,
  position: Position,
  variant: DealtVariant,
  work: Work,
  marks = mark(policy, variant, work),
): { submission: StoredSubmission; tally: Tally } {
  const previous = tallyOn(variant, position);
  const submission = { id: uuid(), variantId: variant.id, attempt: previous.attempts + 1, ...work, marks };
  return { submission, tally: addAttempt(policy, position, previous, toAttempt(variant, submission)) };
}

export function toAttempt(variant: DealtVariant, { marks, receivedAt }: StoredSubmission): Attempt {
  const { answers } = variant.outline;
  const total = answers.reduce((sum, answer) => sum + answer.points, 0);
  const parts = answers.map(({ name, kind, points, options }) => ({
    name,
    weight: total > 0 ? points / total : 0,
    credit: marks.answers[name]?.credit ?? 0,
    isWrong: marks.answers[name]?.status === 'incorrect',
    options: kind === 'choice' ? options?.length : undefined,
  }));
  return { round: variant.round, receivedAt, score: marks.score, parts };
}
