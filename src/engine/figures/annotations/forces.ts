import { heading, type Vector } from '../../mechanics/numerics/plane.js';
import { between, DEGREES, isOblique, leftOf, opposite, step, type Segment } from '../page/geometry.js';
import { forceInk } from '../page/inks.js';
import { labelBeside, lettering } from '../page/marks.js';
import type { Sheet } from '../page/sheet.js';
import { arrow, curvedArrow } from './arrows.js';

/** A force on the page. */
export interface Force {
  readonly direction: Vector;
  readonly text: string;
  readonly colour: string;
  /** Where an arrow that leaves the point in some direction may start. */
  readonly startOf: (outward: Vector) => Vector;
  /** What it costs to draw it pushing on the point, over drawing it pulling. */
  readonly pushing: number;
}

const LENGTHS = [54, 72, 94, 120];

/** Draws a force where there is room, and returns its shaft from the point outward, and whether it pulls. */
export function drawForce(
  sheet: Sheet,
  { direction, text, colour, startOf, pushing }: Force,
): { shaft: Segment; pulls: boolean } {
  const [words, ink] = [lettering(text, colour), forceInk(colour)];
  const options = [true, false].flatMap((pulls) =>
    LENGTHS.flatMap((length) => {
      const outward = pulls ? direction : opposite(direction);
      const near = startOf(outward);
      const far = step(near, outward, length + (isOblique(direction) ? 16 : 0));
      const side = leftOf(outward).x + leftOf(outward).y > 0 ? leftOf(outward) : opposite(leftOf(outward));
      const beside = [side, opposite(side)].map((way) => labelBeside(words, between(near, far, 0.78), way, 8));
      const cost = Math.max(0, pulls ? -pushing : pushing) + (length - 54) / 2;
      const marks = pulls ? arrow(near, far, ink) : arrow(far, near, ink);
      const shaft: Segment = [near, far];
      const labelled = [labelBeside(words, far, outward, 5), ...beside].map((label, order) => ({
        marks: [label, ...marks],
        cost: cost + 6 * order,
      }));
      return [...labelled, { marks, cost: cost + 900 }].map((option) => ({
        ...option,
        shaft,
        pulls,
        isLabelled: option.marks !== marks,
      }));
    }),
  );
  const chosen = sheet.choose(options);
  if (!chosen) throw new Error('A force always has some place');
  if (!chosen.isLabelled) sheet.label(words, between(...chosen.shaft, 0.7));
  return chosen;
}

/** A couple as a curved arrow round a point; `sense` is 1 for counter-clockwise. */
export function drawCouple(
  sheet: Sheet,
  center: Vector,
  radius: number,
  sense: number,
  text: string,
  colour: string,
): void {
  const sweep = Math.min(230 * DEGREES, 110 / radius);
  const options = [90, 45, 135, 0, 180, 270].map((middle, order) => ({
    middle: heading(middle * DEGREES),
    marks: curvedArrow(center, radius, middle * DEGREES - (sense * sweep) / 2, sense * sweep, forceInk(colour)),
    cost: 4 * order,
  }));
  const toward = sheet.choose(options)?.middle ?? heading(0);
  sheet.label(lettering(text, colour), step(center, toward, radius), { toward });
}
