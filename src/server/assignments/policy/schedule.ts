import type { Policy, Terms } from './policy.js';

export const PHASES = ['upcoming', 'unstarted', 'open', 'late', 'closed'] as const;
export type Phase = (typeof PHASES)[number];

/** One student's times. Each is inclusive: work received at the very moment of `dueAt` is on time. */
export interface Schedule {
  readonly opensAt: Date | null;
  readonly dueAt: Date | null;
  readonly closesAt: Date | null;
  /** The last moment for work: `closesAt`, or sooner if their timer runs out first. */
  readonly endsAt: Date | null;
  readonly timeLimitMinutes: number | null;
}

const MINUTE = 60_000;

/** When the class as a whole stops. Releasing an exam's marks ends it. */
export function classClosesAt(policy: Pick<Policy, 'mode' | 'dueAt' | 'closesAt' | 'releasedAt'>): Date | null {
  const justBeforeRelease = policy.mode === 'exam' ? after(policy.releasedAt, -1) : null;
  return earliest(policy.closesAt ?? policy.dueAt, justBeforeRelease);
}

export function scheduleOf(policy: Policy, terms: Terms): Schedule {
  const timeLimitMinutes = policy.timeLimitMinutes === null ? null : policy.timeLimitMinutes + terms.extraMinutes;
  const timerEndsAt = timeLimitMinutes === null ? null : after(terms.startedAt, timeLimitMinutes * MINUTE);
  // Staff try an assignment before it opens and after it has closed.
  if (terms.isTrial) return { opensAt: null, dueAt: null, closesAt: null, endsAt: timerEndsAt, timeLimitMinutes };

  // Extra time would be no use in a sitting that closed when everyone else's timer ran out.
  const extend = (time: Date | null): Date | null =>
    postponed(after(time, terms.extraMinutes * MINUTE), terms.extendedDueAt);
  const closesAt = extend(classClosesAt(policy));
  return {
    opensAt: policy.opensAt,
    dueAt: extend(policy.dueAt),
    closesAt,
    endsAt: earliest(closesAt, timerEndsAt),
    timeLimitMinutes,
  };
}

export function phaseAt(policy: Policy, terms: Terms, now: Date): Phase {
  const { opensAt, dueAt, endsAt, timeLimitMinutes } = scheduleOf(policy, terms);
  if (opensAt && now < opensAt) return 'upcoming';
  if (endsAt && now > endsAt) return 'closed';
  if (timeLimitMinutes !== null && !terms.startedAt) return 'unstarted';
  return dueAt && now > dueAt ? 'late' : 'open';
}

export function takesWork(phase: Phase): boolean {
  return phase === 'open' || phase === 'late';
}

/** Whether drafts are marked when time runs out. In untimed homework a draft is only a note to oneself. */
export function marksDrafts(policy: Policy): boolean {
  return policy.timeLimitMinutes !== null || policy.mode === 'exam';
}

function after(time: Date | null, milliseconds: number): Date | null {
  return time && new Date(time.getTime() + milliseconds);
}

/** Null means never, here and below. */
function earliest(first: Date | null, second: Date | null): Date | null {
  return first && second ? (first < second ? first : second) : (first ?? second);
}

function postponed(time: Date | null, until: Date | null): Date | null {
  return time && until && until > time ? until : time;
}
