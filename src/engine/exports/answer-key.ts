import { answersOf, drawVariant, fillText, formatReference, presentVariant } from '../../engine/index.js';
import type { Answer, PresentedAnswer, Problem, Reference, Variant } from '../../engine/index.js';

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
    return shown && reference ? { answer, shown, reference, at: values && fillText(values, problem, variant.parameters, locale) } : [];
  });
}

export function referenceText({ answer, reference, at }: KeyedAnswer, locale: string): string {
  return formatReference(answer, reference, locale) + (at ? ` (${at})` : '');
}

/** Variants that differ from each other for as long as the problem's ranges allow. */
export function drawSeveral(problem: Problem, { seed, variants }: { seed: string; variants: number }): Variant[] {
  const avoid = new Set<string>();
  return Array.from({ length: variants }, (_, index) => {
    const variant = drawVariant(problem, { seed: `${seed}/${index + 1}`, avoid });
    avoid.add(variant.fingerprint);
    return variant;
  });
}
