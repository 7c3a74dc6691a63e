import { answersOf, formatReference, type ReferenceValue } from '../../engine/index.js';
import { scheduleOf } from '../assignments/policy/schedule.js';
import type { Rules } from '../assignments/rules.js';
import { entryFor, type Entry } from '../gradebook/ledger/entry.js';
import type { Standing } from '../gradebook/ledger/standing.js';
import { nextAttempt } from '../submissions/marking.js';
import type { Typed } from '../submissions/stored-submission.js';
import type { DealtVariant } from '../variants/dealt-variant.js';

export interface Pretender {
  /** The chance of getting one part right at the first try. */
  readonly skill: number;
  readonly random: () => number;
}

const MOST_TRIES = 3;
const MINUTES_BETWEEN_TRIES = 4;
const GIVES_UP = 0.2;
const SLIPS_NAMELESSLY = 0.2;

/** A made-up student's evening of work on an assignment, marked as anyone's is. */
export function pretendWork(
  rules: Rules,
  standing: Standing,
  variants: readonly DealtVariant[],
  student: Pretender,
  now: Date,
): Entry {
  let receivedAt = sittingTime(rules, standing, student, now);
  const tallies = { ...standing.tallies };
  const submitted = [];
  for (const variant of variants) {
    for (const typed of tries(variant, student)) {
      receivedAt = new Date(receivedAt.getTime() + MINUTES_BETWEEN_TRIES * 60_000);
      const work = { typed, locale: 'en', receivedAt, idempotencyKey: null, isAutomatic: false };
      const { submission, tally } = nextAttempt(rules, { ...standing, tallies }, variant, work);
      tallies[variant.itemId] = tally;
      submitted.push({ itemId: variant.itemId, submission });
    }
  }
  return entryFor(
    rules,
    standing,
    { tallies },
    { cause: 'submission', now: receivedAt, actorId: standing.userId, submitted },
  );
}

function sittingTime(rules: Rules, standing: Standing, { random }: Pretender, now: Date): Date {
  const { opensAt, closesAt } = scheduleOf(rules, standing);
  const from = (opensAt ?? now).getTime();
  const until = Math.min((closesAt ?? now).getTime(), now.getTime());
  return new Date(from + 0.9 * random() * (until - from));
}

/** They keep what was right, and are likelier to get the rest with each try. */
function* tries({ edition, drawing }: DealtVariant, { skill, random }: Pretender): Generator<Typed> {
  const answers = answersOf(edition.problem, drawing);
  const mastered = new Set<string>();
  for (let turn = 0; turn < MOST_TRIES && mastered.size < answers.length; turn++) {
    if (turn > 0 && random() < GIVES_UP) return;
    const typed = answers.flatMap((answer) => {
      const { name, options = [] } = answer;
      const reference = drawing.references[name];
      if (!reference) return [];
      if (random() < skill + 0.1 * turn) mastered.add(name);
      const named = (drawing.mistakes?.[name] ?? []).map(({ value }) => value);
      const value = mastered.has(name) ? reference.value : wrongValue(reference.value, named, options, random);
      return [[name, formatReference(answer, { value }, 'en')] as const];
    });
    yield Object.fromEntries(typed);
  }
}

/** Mostly one of the mistakes that the engine foresees, with the first of them the commonest. */
function wrongValue(
  right: ReferenceValue,
  named: readonly ReferenceValue[],
  options: readonly string[],
  random: () => number,
): ReferenceValue {
  const foreseen = named[Math.floor(random() ** 3 * named.length)];
  if (foreseen !== undefined && random() > SLIPS_NAMELESSLY) return foreseen;
  if (typeof right === 'number') return right * (random() < 0.25 ? -1 : 1.1 + random());
  return typeof right === 'string' ? (options.find((option) => option !== right) ?? right) : right;
}
