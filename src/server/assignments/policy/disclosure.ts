import type { Policy, Terms } from './policy.js';
import { phaseAt, scheduleOf } from './schedule.js';
import { attemptsLeft, type Tally } from './tally.js';

/**
 * Whether a student may learn anything of how they did. An exam keeps it back until it is released, and after that
 * from anyone who is still sitting it on an extension.
 */
export function showsMarks(policy: Policy, terms: Terms, now: Date): boolean {
  if (policy.mode !== 'exam') return true;
  return policy.releasedAt !== null && (terms.isTrial || phaseAt(policy, terms, now) === 'closed');
}

/** Whether a student may read the problems. One who never started a timed sitting may yet be given another. */
export function showsProblems(policy: Policy, terms: Terms, now: Date): boolean {
  if (phaseAt(policy, terms, now) === 'upcoming') return false;
  return policy.timeLimitMinutes === null || terms.startedAt !== null;
}

/** How many of a problem's hints the student may read; Infinity for all. */
export function hintsShown(policy: Policy, terms: Terms, tally: Tally, now: Date): number {
  if (policy.hints === 'never' || !showsMarks(policy, terms, now)) return 0;
  return policy.hints === 'always' ? Infinity : tally.attempts;
}

/** How far a student has got with one variant. */
interface Progress extends Pick<Tally, 'attempts' | 'isSolved'> {
  /** They gave it up for a new one. */
  readonly isReplaced?: boolean;
}

export function showsSolution(policy: Policy, terms: Terms, progress: Progress, now: Date): boolean {
  if (!showsMarks(policy, terms, now) || !showsProblems(policy, terms, now)) return false;
  switch (policy.solutions) {
    case 'never':
      return false;
    case 'afterRelease':
      return policy.releasedAt !== null;
    case 'afterClose': {
      // Their own timer is not enough: classmates may still be working.
      const { closesAt } = scheduleOf(policy, terms);
      return closesAt !== null && now > closesAt;
    }
    case 'whenFinished':
      return (
        progress.isSolved ||
        progress.isReplaced ||
        attemptsLeft(policy, terms, progress.attempts) === 0 ||
        phaseAt(policy, terms, now) === 'closed'
      );
    case 'always':
      return true;
  }
}
