import type { Answer, Problem } from '../problems/problem.js';
import { formOf } from '../problems/variants/instance.js';
import type { Variant } from '../problems/variants/variant.js';
import { tidy } from '../quantities/format.js';
import { matches } from './judge.js';
import type { Mark, Marks } from './marks.js';
import { readAnswer } from './reading/read-answer.js';

export interface MarkOptions {
  readonly locale: string;
  /** The share of its points that a `carried` answer earns. */
  readonly carriedCredit?: number;
}

const BLANK: Mark = { status: 'blank', credit: 0, readAs: null, diagnosis: null, feedback: null };

/** Marks every answer that the variant asks for. Anything else in `typed` is ignored. */
export function markAnswers(
  problem: Problem,
  variant: Variant,
  typed: Readonly<Record<string, string>>,
  { locale }: MarkOptions,
): Marks {
  const markOne = (answer: Answer): Mark => {
    const text = Object.hasOwn(typed, answer.name) ? typed[answer.name] : undefined;
    const outcome = readAnswer(text ?? '', answer, locale);
    if (outcome.status === 'blank') return BLANK;
    if (outcome.status === 'invalid') return { ...BLANK, status: 'invalid', feedback: outcome.feedback };
    const { given, readAs } = outcome.reading;
    const reference = variant.references[answer.name];
    const isRight = reference !== undefined && matches(given, reference, answer);
    return {
      status: isRight ? 'correct' : 'incorrect',
      credit: isRight ? 1 : 0,
      readAs,
      diagnosis: null,
      feedback: null,
    };
  };
  const marks: [string, Mark][] = [];
  let [earned, possible] = [0, 0];
  for (const answer of formOf(problem, variant.parameters).answers) {
    const mark = markOne(answer);
    marks.push([answer.name, mark]);
    earned += mark.credit * answer.points;
    possible += answer.points;
  }
  return { score: tidy(earned / possible), answers: Object.fromEntries(marks) };
}
