import { distance, type Vector } from '../../mechanics/numerics/plane.js';
import { arrowhead } from '../annotations/arrows.js';
import { between, leftOf, opposite, step, towards } from '../page/geometry.js';
import { THIN } from '../page/inks.js';
import { labelAt, labelBeside, line, lines, reachOf, type Lettering, type Mark } from '../page/marks.js';
import type { Option } from '../page/sheet.js';

const HEAD = 8;
const TAIL = 17;

/** Half the gap that a label needs in a line that runs through its middle. */
function halfGap({ width, height }: Lettering, { x, y }: Vector): number {
  return Math.min((width / 2 + 3) / Math.abs(x), (height / 2 + 3) / Math.abs(y));
}

export const fitsInLine = (words: Lettering, from: Vector, to: Vector): boolean =>
  distance(from, to) >= 2 * (halfGap(words, towards(from, to)) + HEAD);

/** A dimension line that breaks for its label. */
export function labelledLine(words: Lettering, from: Vector, to: Vector, share = 0.5): Mark[] {
  const [along, middle] = [towards(from, to), between(from, to, share)];
  const gap = halfGap(words, along);
  const halves = [
    [from, step(middle, along, -gap)],
    [step(middle, along, gap), to],
  ];
  return [labelAt(words, middle), lines(halves, THIN), arrowhead(from, opposite(along)), arrowhead(to, along)];
}

/** A dimension line alone. If it is short, its arrows point in from outside, at each end that `isFree`. */
export function bareLine(from: Vector, to: Vector, isFree: readonly [boolean, boolean] = [true, true]): Mark[] {
  const along = towards(from, to);
  if (distance(from, to) >= 2.5 * HEAD)
    return [line([from, to], THIN), arrowhead(from, opposite(along)), arrowhead(to, along)];
  const inward = (end: Vector, way: Vector): Mark[] => [line([step(end, way, -TAIL), end], THIN), arrowhead(end, way)];
  return [
    line([from, to], THIN),
    ...(isFree[0] ? inward(from, along) : []),
    ...(isFree[1] ? inward(to, opposite(along)) : []),
  ];
}

/** Places for the label of a line that is too short to hold it: beside it, or beyond either end. */
export function placesByLine(words: Lettering, from: Vector, to: Vector): Option[] {
  const along = towards(from, to);
  const across = leftOf(along).y < 0 ? opposite(leftOf(along)) : leftOf(along);
  const beside = [across, opposite(across)].flatMap((way) =>
    [4, 8].map((gap) => ({
      marks: [labelAt(words, step(between(from, to), way, gap + reachOf(words, way)))],
      cost: gap - 12,
    })),
  );
  const tail = distance(from, to) >= 2.5 * HEAD ? 5 : TAIL + 3;
  const beyond = [labelBeside(words, to, along, tail), labelBeside(words, from, opposite(along), tail)];
  return [...beside, ...beyond.map((label) => ({ marks: [label], cost: -2 }))];
}
