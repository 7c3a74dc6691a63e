import type { Schema } from '../../../api/types.js';
import type { Chosen } from '../../bank/selection.js';
import { toWallTime } from '../wall-time.js';

type Assignment = Schema<'Assignment'>;
type Mode = Assignment['mode'];

/** One line of the builder: a problem, or a pool from which each student gets `draw`. */
export interface Slot {
  problems: Chosen[];
  draw: number;
  points: number;
}

type Times = Record<'opensAt' | 'dueAt' | 'closesAt', string>;
type Shares = Record<'attemptPenalty' | 'latePenalty' | 'latePenaltyPerDay', number | null>;
type Kept = Pick<
  Assignment,
  | 'title'
  | 'mode'
  | 'timeLimitMinutes'
  | 'maxAttempts'
  | 'keep'
  | 'carriedCredit'
  | 'choiceScoring'
  | 'hints'
  | 'solutions'
>;

/** An assignment as the builder's fields hold it. */
export type Plan = Kept & Times & Shares & { items: Slot[] };

const USUAL_POINTS = 10;

/** What choosing a mode fills in. Each can then be changed. */
export const MODE_RULES: Record<Mode, Pick<Plan, 'mode' | 'keep' | 'choiceScoring' | 'hints' | 'solutions'>> = {
  homework: { mode: 'homework', keep: 'best', choiceScoring: 'first', hints: 'afterAttempt', solutions: 'afterClose' },
  practice: { mode: 'practice', keep: 'best', choiceScoring: 'any', hints: 'always', solutions: 'whenFinished' },
  exam: { mode: 'exam', keep: 'last', choiceScoring: 'first', hints: 'never', solutions: 'afterRelease' },
};

export function slotOf(problems: Chosen[]): Slot {
  return { problems, draw: 1, points: USUAL_POINTS };
}

export function newPlan(problems: Chosen[]): Plan {
  return {
    ...MODE_RULES.homework,
    title: '',
    items: problems.map((problem) => slotOf([problem])),
    opensAt: '',
    dueAt: '',
    closesAt: '',
    timeLimitMinutes: null,
    maxAttempts: null,
    attemptPenalty: 0,
    latePenalty: 0,
    latePenaltyPerDay: 0,
    carriedCredit: null,
  };
}

/** The server lists a pool once for each draw from it. */
export function poolsOf(items: Assignment['items']): (Schema<'Item'> & { draw: number })[] {
  return items
    .filter((item, index) => items.findIndex(({ pool }) => pool === item.pool) === index)
    .map((item) => ({ ...item, draw: items.filter(({ pool }) => pool === item.pool).length }));
}

export function planOf(assignment: Assignment): Plan {
  const { title, mode, timeLimitMinutes, maxAttempts, keep, carriedCredit, choiceScoring, hints, solutions } =
    assignment;
  const { attemptPenalty, latePenalty, latePenaltyPerDay, timeZone } = assignment;
  return {
    ...{ title, mode, timeLimitMinutes, maxAttempts, keep, carriedCredit, choiceScoring, hints, solutions },
    ...{ attemptPenalty, latePenalty, latePenaltyPerDay },
    opensAt: toWallTime(assignment.opensAt, timeZone),
    dueAt: toWallTime(assignment.dueAt, timeZone),
    closesAt: toWallTime(assignment.closesAt, timeZone),
    items: poolsOf(assignment.items).map(({ problems, draw, points }) => ({ problems, draw, points })),
  };
}

export function inputOf(plan: Plan): Schema<'AssignmentInput'> {
  return {
    ...plan,
    opensAt: plan.opensAt || null,
    dueAt: plan.dueAt || null,
    closesAt: plan.closesAt || null,
    attemptPenalty: plan.attemptPenalty ?? 0,
    latePenalty: plan.latePenalty ?? 0,
    latePenaltyPerDay: plan.latePenaltyPerDay ?? 0,
    items: plan.items.map(({ problems, draw, points }) => ({ problemIds: problems.map(({ id }) => id), draw, points })),
  };
}

/** Only what was changed is sent: a field shows a time to the minute, and would cut 23:59:59 short. */
export function changesBetween(before: Plan, after: Plan): Schema<'AssignmentChanges'> {
  const old: Record<string, unknown> = inputOf(before);
  return Object.fromEntries(
    Object.entries(inputOf(after)).filter(([key, value]) => JSON.stringify(value) !== JSON.stringify(old[key])),
  );
}
