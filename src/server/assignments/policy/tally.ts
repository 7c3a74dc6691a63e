import { daysBegun } from './calendar.js';
import type { Policy, Terms } from './policy.js';
import { scheduleOf } from './schedule.js';

export interface MarkedPart {
  readonly name: string;
  /** Its share of the problem, from 0 to 1. */
  readonly weight: number;
  readonly credit: number;
  readonly isWrong: boolean;
  /** How many options it has, if it is a choice. */
  readonly options?: number;
}

export interface Attempt {
  readonly round: number;
  readonly receivedAt: Date;
  /** The engine's score, before any penalty. */
  readonly score: number;
  readonly parts: readonly MarkedPart[];
}

/**
 * What one student's attempts at one item add up to. The next attempt needs only this, so the cost of a submission
 * does not grow with the history behind it. Scores are shares of the item's points.
 */
export interface Tally {
  /** The variant that `attempts`, `isSolved` and `missedChoices` describe. */
  readonly round: number;
  readonly attempts: number;
  readonly isSolved: boolean;
  readonly missedChoices: readonly string[];
  /** The score of the attempt that counts, after penalties. */
  readonly kept: number;
  readonly isLate: boolean;
  /** What wrong choices cost under `corrected` scoring. */
  readonly deduction: number;
  /** A score that a regrade promised not to go below. */
  readonly floor?: number;
}

export const NO_ATTEMPTS: Tally = {
  round: 1,
  attempts: 0,
  isSolved: false,
  missedChoices: [],
  kept: 0,
  isLate: false,
  deduction: 0,
};

/** Whether a score is full marks, however its weights rounded. */
export function isWhole(score: number): boolean {
  return score >= 1 - 1e-9;
}

/** The tally as it bears on one variant: a new one keeps the score, and starts its attempts afresh. */
export function tallyInRound(tally: Tally | undefined, round: number): Tally {
  if (tally?.round === round) return tally;
  return { ...(tally ?? NO_ATTEMPTS), round, attempts: 0, isSolved: false, missedChoices: [] };
}

/** Null where there is no limit. */
export function attemptsLeft(policy: Policy, terms: Terms, attemptsUsed: number): number | null {
  return policy.maxAttempts === null ? null : Math.max(0, policy.maxAttempts + terms.extraAttempts - attemptsUsed);
}

/** The share of its score that work received at this time keeps. */
export function lateFactor(policy: Policy, terms: Terms, receivedAt: Date): number {
  const daysLate = daysLateAt(policy, terms, receivedAt);
  return daysLate === 0 ? 1 : Math.max(0, 1 - policy.latePenalty - policy.latePenaltyPerDay * daysLate);
}

export function addAttempt(policy: Policy, terms: Terms, previous: Tally | undefined, attempt: Attempt): Tally {
  const tally = tallyInRound(previous, attempt.round);
  const { forfeited, missedChoices, deduction } = judgeChoices(policy, tally, attempt.parts);
  const attemptFactor = Math.max(0, 1 - policy.attemptPenalty * tally.attempts);
  const score = Math.max(0, attempt.score - forfeited) * attemptFactor * lateFactor(policy, terms, attempt.receivedAt);
  const counts = score > tally.kept || policy.keep === 'last';
  return {
    ...tally,
    attempts: tally.attempts + 1,
    isSolved: tally.isSolved || isWhole(attempt.score),
    missedChoices,
    deduction,
    ...(counts && { kept: score, isLate: daysLateAt(policy, terms, attempt.receivedAt) > 0 }),
  };
}

/** The share of the item's points earned. Below zero only under `corrected` scoring. */
export function scoreOf({ kept, deduction, floor }: Tally): number {
  return Math.max(kept - deduction, floor ?? -Infinity);
}

function daysLateAt(policy: Policy, terms: Terms, receivedAt: Date): number {
  const { dueAt } = scheduleOf(policy, terms);
  return dueAt ? daysBegun(dueAt, receivedAt, policy.timeZone) : 0;
}

interface ChoiceVerdict extends Pick<Tally, 'missedChoices' | 'deduction'> {
  /** The part of this attempt's score that came from choices already answered wrongly. */
  readonly forfeited: number;
}

/**
 * A choice that has been answered wrongly earns nothing afterwards, so working through its options gains nothing.
 * Under `corrected` scoring the miss also costs 1/(options − 1) of the part, which brings a blind guess to zero.
 */
function judgeChoices(policy: Policy, tally: Tally, parts: readonly MarkedPart[]): ChoiceVerdict {
  if (policy.choiceScoring === 'any') return { forfeited: 0, missedChoices: [], deduction: 0 };
  // With no feedback and only the last answer counting, changing one's mind reveals nothing and hedges nothing.
  const startsAfresh = policy.mode === 'exam' && policy.keep === 'last';
  const missedChoices = startsAfresh ? [] : [...tally.missedChoices];
  let deduction = startsAfresh ? 0 : tally.deduction;
  let forfeited = 0;
  for (const { name, weight, credit, isWrong, options } of parts) {
    if (options === undefined || options < 2) continue;
    if (missedChoices.includes(name)) forfeited += weight * credit;
    else if (isWrong) {
      missedChoices.push(name);
      if (policy.choiceScoring === 'corrected') deduction += weight / (options - 1);
    }
  }
  return { forfeited, missedChoices, deduction };
}
