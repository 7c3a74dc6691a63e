import type { Answer, Problem } from '../problems/problem.js';
import { formOf } from '../problems/variants/instance.js';
import { tidy } from '../quantities/format.js';
import type { Judged } from './carried/is-carried.js';
import { matches } from './judge.js';
import type { Mark, Marks } from './marks.js';
import type { PreparedVariant } from './mistakes/anticipate.js';
import { readAnswer } from './reading/read-answer.js';
import { WrongAnswers } from './wrong-answers.js';

export interface MarkOptions {
  readonly locale: string;
  /** The share of its points that a `carried` answer earns. */
  readonly carriedCredit?: number;
}

/** The method was sound, but a number that rests on an error is still of no use to an engineer. */
export const DEFAULT_CARRIED_CREDIT = 0.5;

const BLANK: Mark = { status: 'blank', credit: 0, readAs: null, diagnosis: null, feedback: null };

/** Marks every answer that the variant asks for. Anything else in `typed` is ignored. */
export function markAnswers(
  problem: Problem,
  variant: PreparedVariant,
  typed: Readonly<Record<string, string>>,
  { locale, carriedCredit = DEFAULT_CARRIED_CREDIT }: MarkOptions,
): Marks {
  const { answers } = formOf(problem, variant.parameters);
  const marks = new Map<string, Mark>();
  const judged: (Judged & { readAs: string })[] = [];
  for (const answer of answers) {
    const { name } = answer;
    const outcome = readAnswer((Object.hasOwn(typed, name) && typed[name]) || '', answer, locale);
    if (outcome.status !== 'read') {
      marks.set(name, { ...BLANK, ...outcome });
      continue;
    }
    const { given, readAs } = outcome.reading;
    const reference = variant.references[name];
    if (!reference) throw new Error(`the variant was not drawn from this problem: it has no answer ${name}`);
    judged.push({ answer, given, readAs, reference, isRight: matches(given, reference, answer) });
    marks.set(name, { status: 'correct', credit: 1, readAs, diagnosis: null, feedback: null });
  }
  const wrongAnswers = new WrongAnswers(problem, variant, judged, carriedCredit);
  for (const one of judged) {
    if (!one.isRight) marks.set(one.answer.name, { ...BLANK, ...wrongAnswers.mark(one), readAs: one.readAs });
  }
  return { score: scoreOf(answers, marks), answers: Object.fromEntries(marks) };
}

function scoreOf(answers: readonly Answer[], marks: ReadonlyMap<string, Mark>): number {
  let [earned, possible] = [0, 0];
  for (const { name, points } of answers) {
    earned += points * (marks.get(name)?.credit ?? 0);
    possible += points;
  }
  return tidy(earned / possible);
}
