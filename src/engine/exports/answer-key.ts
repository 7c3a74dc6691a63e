import { formatReference } from '../marking/format-reference.js';
import type { Answer, Problem } from '../problems/problem.js';
import { fillText } from '../problems/texts.js';
import { answersOf } from '../problems/variants/instance.js';
import type { Reference, Variant } from '../problems/variants/variant.js';
import { presentVariant, type PresentedAnswer } from '../solutions/present.js';

/** One answer of one variant: what the author wrote, what a student sees, and what is right. */
export interface KeyedAnswer {
  answer: Answer;
  shown: PresentedAnswer;
  reference: Reference;
  /** A formula's reference is its value in this variant. These are its variables there, such as `b = 4 m, h = 3 m`. */
  at?: string;
}

export function keyedAnswers(problem: Problem, variant: Variant, locale: string): KeyedAnswer[] {
  const presented = presentVariant(problem, variant, locale).answers;
  return answersOf(problem, variant).flatMap((answer, index) => {
    const [shown, reference] = [presented[index], variant.references[answer.name]];
    const values = answer.variables?.map((name) => `${name} = {{${name}}}`).join(', ');
    return shown && reference
      ? { answer, shown, reference, at: values && fillText(values, problem, variant.parameters, locale) }
      : [];
  });
}

/** The right answer, as a student might type it. */
export function referenceText({ answer, reference, at }: KeyedAnswer, locale: string): string {
  return formatReference(answer, reference, locale) + (at ? ` (${at})` : '');
}
