import type { AssignmentSettings } from './policy.js';

export interface Contradiction {
  readonly path: string;
  readonly message: string;
}

/** What is wrong with settings that are each valid alone. */
export function contradictionsIn(settings: AssignmentSettings): Contradiction[] {
  const { opensAt, dueAt, closesAt } = settings;
  const takesLateWork = dueAt !== null && closesAt !== null && closesAt > dueAt;
  const needsLateWork = 'A late penalty needs time for late work: set dueAt, and a later closesAt.';
  const checks: [broken: boolean | null, path: keyof AssignmentSettings, message: string][] = [
    [opensAt && dueAt && dueAt <= opensAt, 'dueAt', 'The due time must be after the opening time.'],
    [opensAt && closesAt && closesAt <= opensAt, 'closesAt', 'The closing time must be after the opening time.'],
    [dueAt && closesAt && closesAt < dueAt, 'closesAt', 'The closing time cannot be before the due time.'],
    [settings.latePenalty > 0 && !takesLateWork, 'latePenalty', needsLateWork],
    [settings.latePenaltyPerDay > 0 && !takesLateWork, 'latePenaltyPerDay', needsLateWork],
  ];
  return checks.filter(([broken]) => broken).map(([, path, message]) => ({ path, message }));
}

const SCORING_RULES = [
  'attemptPenalty',
  'latePenalty',
  'latePenaltyPerDay',
  'keep',
  'carriedCredit',
  'choiceScoring',
] as const;

/** Whether work marked under `before` might earn something else under `after`. */
export function changesScoring(before: AssignmentSettings, after: AssignmentSettings): boolean {
  const punishesLateness = after.latePenalty > 0 || after.latePenaltyPerDay > 0;
  const movesDueTime = before.dueAt?.getTime() !== after.dueAt?.getTime();
  return SCORING_RULES.some((rule) => before[rule] !== after[rule]) || (punishesLateness && movesDueTime);
}
