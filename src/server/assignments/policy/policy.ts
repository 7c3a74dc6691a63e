export const MODES = ['homework', 'practice', 'exam'] as const;
export const KEPT_ATTEMPTS = ['best', 'last'] as const;
export const CHOICE_SCORINGS = ['first', 'corrected', 'any'] as const;
export const HINT_RELEASES = ['never', 'afterAttempt', 'always'] as const;
export const SOLUTION_RELEASES = ['never', 'afterRelease', 'afterClose', 'whenFinished', 'always'] as const;

export type Mode = (typeof MODES)[number];

/** What an instructor sets. Penalties and credits are shares, from 0 to 1. */
export interface AssignmentSettings {
  readonly mode: Mode;
  readonly opensAt: Date | null;
  readonly dueAt: Date | null;
  /** Late work is taken from `dueAt` until then. Without it there is no late work. */
  readonly closesAt: Date | null;
  readonly timeLimitMinutes: number | null;
  readonly maxAttempts: number | null;
  readonly attemptPenalty: number;
  readonly latePenalty: number;
  readonly latePenaltyPerDay: number;
  readonly keep: (typeof KEPT_ATTEMPTS)[number];
  /** Null leaves the share to the engine. */
  readonly carriedCredit: number | null;
  readonly choiceScoring: (typeof CHOICE_SCORINGS)[number];
  readonly hints: (typeof HINT_RELEASES)[number];
  readonly solutions: (typeof SOLUTION_RELEASES)[number];
}

/** Everything that the functions in this folder know of an assignment. */
export interface Policy extends AssignmentSettings {
  readonly timeZone: string;
  readonly releasedAt: Date | null;
}

/** What sets one student's terms apart from the class's. */
export interface Terms {
  readonly isTrial: boolean;
  readonly startedAt: Date | null;
  readonly extendedDueAt: Date | null;
  readonly extraMinutes: number;
  readonly extraAttempts: number;
}

export const ORDINARY_TERMS: Terms = {
  isTrial: false,
  startedAt: null,
  extendedDueAt: null,
  extraMinutes: 0,
  extraAttempts: 0,
};

const HOMEWORK: AssignmentSettings = {
  mode: 'homework',
  opensAt: null,
  dueAt: null,
  closesAt: null,
  timeLimitMinutes: null,
  maxAttempts: null,
  attemptPenalty: 0,
  latePenalty: 0,
  latePenaltyPerDay: 0,
  keep: 'best',
  carriedCredit: null,
  choiceScoring: 'first',
  hints: 'afterAttempt',
  solutions: 'afterClose',
};

export const DEFAULT_SETTINGS: Readonly<Record<Mode, AssignmentSettings>> = {
  homework: HOMEWORK,
  practice: { ...HOMEWORK, mode: 'practice', choiceScoring: 'any', hints: 'always', solutions: 'whenFinished' },
  exam: { ...HOMEWORK, mode: 'exam', keep: 'last', hints: 'never', solutions: 'afterRelease' },
};

/** The settings alone, out of anything that holds them. */
export function settingsOf(source: AssignmentSettings): AssignmentSettings {
  const { mode, opensAt, dueAt, closesAt, timeLimitMinutes, maxAttempts, hints, solutions } = source;
  const { attemptPenalty, latePenalty, latePenaltyPerDay, keep, carriedCredit, choiceScoring } = source;
  const scoring = { attemptPenalty, latePenalty, latePenaltyPerDay, keep, carriedCredit, choiceScoring };
  return { mode, opensAt, dueAt, closesAt, timeLimitMinutes, maxAttempts, hints, solutions, ...scoring };
}
