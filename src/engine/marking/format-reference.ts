import type { Answer } from '../problems/problem.js';
import { shownOption } from '../problems/texts.js';
import type { Reference } from '../problems/variants/variant.js';
import { roundToFigures } from '../quantities/format.js';
import { showScalar } from './reading/scalar.js';
import { showSet } from './reading/set.js';
import { showVector } from './reading/vector.js';
import { isVector, isWithin } from './tolerance.js';

const LEAST_FIGURES = 4;
const MOST_FIGURES = 15;

/**
 * A reference as a student might type it, with four figures or as many as its tolerance needs. A symbolic answer has
 * no formula to show, so it gives its value in this variant.
 */
export function formatReference(answer: Answer, reference: Reference, locale: string): string {
  const { value } = reference;
  if (typeof value === 'string') return shownOption(answer, value, locale);
  if (typeof value !== 'number' && !isVector(value)) return showSet(value, locale);
  const figures = figuresFor(value, reference, answer);
  const { unit } = answer;
  return (
    typeof value === 'number'
      ? showScalar({ value, unit, figures }, answer, locale)
      : showVector(value, unit, locale, figures)
  ).readAs;
}

/** Four, or as many more as it takes for the rounded value to be marked right. */
export function figuresFor(value: number | readonly number[], reference: Reference, answer: Answer): number {
  const rounded = (figures: number): number | number[] =>
    typeof value === 'number'
      ? roundToFigures(value, figures)
      : value.map((component) => roundToFigures(component, figures));
  let figures = LEAST_FIGURES;
  while (figures < MOST_FIGURES && !isWithin(rounded(figures), reference, answer)) figures++;
  return figures;
}
