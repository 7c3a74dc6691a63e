import { presentMarks, type Marks } from '../../engine/index.js';
import type { Policy } from '../assignments/policy/policy.js';
import { phaseAt, scheduleOf, takesWork } from '../assignments/policy/schedule.js';
import { attemptsLeft } from '../assignments/policy/tally.js';
import type { Position } from '../gradebook/ledger/standing.js';
import { ApiError, invalid } from '../infrastructure/http/api-error.js';
import type { DealtVariant } from '../variants/dealt-variant.js';
import { tallyOn } from './marking.js';

/** Why no work is taken at this time, if none is. */
export function timeRefusal(policy: Policy, position: Position, now: Date): ApiError | undefined {
  const phase = phaseAt(policy, position, now);
  if (takesWork(phase)) return undefined;
  const { opensAt, endsAt } = scheduleOf(policy, position);
  if (phase === 'upcoming') return new ApiError(409, 'not-open', `The assignment opens at ${opensAt?.toISOString()}.`);
  if (phase === 'unstarted') return new ApiError(409, 'not-started', 'The assignment is timed: start it first.');
  return new ApiError(409, 'closed', `The time for this assignment ran out at ${endsAt?.toISOString()}.`);
}

/** Why this variant takes no attempt now, if it takes none. */
export function attemptRefusal(
  policy: Policy,
  position: Position,
  variant: DealtVariant,
  now: Date,
): ApiError | undefined {
  const refusal = timeRefusal(policy, position, now);
  if (refusal) return refusal;
  if (variant.isReplaced)
    return new ApiError(409, 'variant-replaced', 'A newer variant has taken the place of this one.');
  if (attemptsLeft(policy, position, tallyOn(variant, position).attempts) !== 0) return undefined;
  return new ApiError(409, 'attempts-exhausted', 'Every attempt at this problem has been used.');
}

/** An answer under a misspelt name would otherwise be lost, and its part marked blank. */
export function requireKnownAnswers({ outline }: DealtVariant, typed: object): void {
  const names = outline.answers.map(({ name }) => name);
  const unknown = Object.keys(typed).filter((name) => !names.includes(name));
  if (unknown.length === 0) return;
  const message = `There is no such answer. This problem asks for ${names.join(', ')}.`;
  throw invalid(unknown.map((name) => ({ path: `answers.${name}`, message })));
}

/** The refusal speaks only of what could not be read: as it costs no attempt, it must say nothing of the rest. */
export function requireReadable(marks: Marks, locale: string): void {
  const statuses = Object.values(marks.answers).map(({ status }) => status);
  if (statuses.every((status) => status === 'blank')) {
    throw new ApiError(422, 'blank-answers', 'Every answer is blank. No attempt was used.');
  }
  if (!statuses.includes('invalid')) return;

  const unreadable = Object.entries(presentMarks(marks, locale).answers).filter(
    ([, { status }]) => status === 'invalid',
  );
  const errors = unreadable.map(([name, { feedback }]) => ({ path: `answers.${name}`, message: feedback ?? '' }));
  const causes = unreadable.map(([name, { feedback }]) => `${name}: ${feedback}`).join(' ');
  throw new ApiError(422, 'unreadable-answers', `${causes} No attempt was used.`, {
    extensions: { errors, answers: Object.fromEntries(unreadable) },
  });
}
