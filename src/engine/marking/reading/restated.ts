import { attempt, Refusal } from '../../messages/refusal.js';
import type { Answer } from '../../problems/problem.js';
import { isWithin } from '../tolerance.js';
import { inAnswerUnit, TYPED_FIGURES, type Measure } from './quantity.js';
import { unreadable } from './reading.js';

const ALTERNATIVES = /^(.+?),? (?:or|o|ó|یا|i\.e\.,?) (.+)$/iu;
const BRACKETED = /^(.+?)( ?)\((?:(?:or|o|یا|i\.e\.,?) )?([^()]*\d[^()]*)\)$/iu;
const SLASHED = /^(-?[\d.,]+ ?(?!π|pi)[\p{L}°]+) ?\/ ?(-?[\d.,]+ ?[\p{L}°]+)$/iu;
const DEGREES = /^-?[\d.,]+ ?(?:°|deg\p{L}*)$/u;

/** Each of two values that are rounded to three figures may be out by half a percent. */
const ALIKE = { relative: 0.01 };

/**
 * Reads a value that is said twice, as in `3464 N or 3.46 kN` and `36.9° (0.644 rad)`, which is otherwise a product.
 * Only the first counts, so that the second cannot serve as another guess.
 */
export function readRestated(text: string, answer: Answer, read: (value: string) => Measure): Measure | undefined {
  const [, either, or] = ALTERNATIVES.exec(text) ?? [];
  const [, outside, gap, inside] = BRACKETED.exec(text) ?? [];
  const [, above, below] = SLASHED.exec(text) ?? [];
  const [first, second] = [either ?? outside ?? above, or ?? inside ?? below];
  if (first === undefined || second === undefined) return undefined;
  const [one, other] = [first, second].map((part) => {
    const said = attempt(() => {
      const measure = read(part);
      return { measure, value: inAnswerUnit(measure, answer) };
    });
    return said instanceof Refusal ? undefined : said;
  });
  // A bracket after any working is one more factor: `1/2 (0.5 m)`.
  if (!one || (or === undefined && one.measure.figures !== TYPED_FIGURES)) return undefined;
  // An arc is a radius times an angle, but the angle in `500 N (30°)` is a direction.
  if (one.measure.unit?.dimension.force && inside && DEGREES.test(inside)) throw unreadable('reading.noSense');
  if (!other) return undefined;
  const agree = isWithin(other.value, { value: one.value, scale: 0 }, { tolerance: ALIKE, period: answer.period });
  if (or !== undefined || (answer.unit && one.measure.unit && other.measure.unit)) {
    if (!agree && second !== below) throw unreadable('reading.several');
    return agree ? one.measure : undefined;
  }
  // `25 (50 N)` is a product, and so are `5 (5)`, `1000 (1 kN)` and `1 kN (10^3)`.
  const isSquare = other.measure.figures === TYPED_FIGURES && one.measure.value === other.measure.value;
  const isFactor = [one, other].some(({ measure }) => Math.abs(measure.value) === 1);
  return agree && gap === ' ' && !isSquare && !isFactor ? one.measure : undefined;
}
