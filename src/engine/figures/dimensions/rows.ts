import { dot, type Vector } from '../../mechanics/numerics/plane.js';
import { sum } from '../../mechanics/numerics/sums.js';
import { clamp, DOWN, LEFT, least, leftOf } from '../page/geometry.js';
import { GUIDE } from '../page/inks.js';
import { line, reachOf, segmentsOf, type Lettering } from '../page/marks.js';
import type { Sheet } from '../page/sheet.js';
import { jogCost, type Side, type Stretch } from './stretches.js';

export const endsOf = ({ side, feet }: Stretch): [number, number] => [side.placeOf(feet[0]), side.placeOf(feet[1])];

/** How far out on a side anything is drawn, between two places along it. */
export function skyline(sheet: Sheet, side: Side, [low, high]: readonly [number, number]): number {
  let farthest = -Infinity;
  for (const mark of sheet.marks) {
    // Shading has an outline of its own, and its loops take in what holes have cut away.
    if (mark.kind === 'path' && mark.ink.fill && mark.ink.weight === 0) continue;
    for (const [from, to] of segmentsOf(mark)) {
      const [a, b] = [side.placeOf(from), side.placeOf(to)];
      if (Math.max(a, b) < low || Math.min(a, b) > high) continue;
      const depthAt = (place: number, end: Vector): number => {
        if (Math.abs(b - a) < 1e-6) return side.depthOf(end);
        return side.depthOf(from) + ((clamp(place, low, high) - a) / (b - a)) * (side.depthOf(to) - side.depthOf(from));
      };
      farthest = Math.max(farthest, depthAt(a, from), depthAt(b, to));
    }
  }
  return farthest;
}

/** How far from what lies inside it a dimension line must be, for its label to clear that. */
export function standOff({ along, outward }: Side, words: Lettering): number {
  const square = leftOf(along);
  return (reachOf(words, square) + 9) / Math.abs(dot(square, outward));
}

/** How poor a stretch is: long extension lines are bad, and worse over the body. */
export function stretchCost(sheet: Sheet, stretch: Stretch): number {
  const { side, feet, jog } = stretch;
  const depth = Math.max(skyline(sheet, side, endsOf(stretch)), ...feet.map(side.depthOf));
  const extension = (foot: Vector): number =>
    depth -
    side.depthOf(foot) +
    Math.min(60, 4 * sheet.clutter.cost(line([foot, side.at(side.placeOf(foot), depth)], GUIDE)));
  // The axes run up and to the right.
  const habit = 6 * (2 - dot(side.outward, DOWN) - dot(side.outward, LEFT));
  return sum(feet, extension) + jogCost(jog) + habit + 420 * dot(side.along, side.outward) ** 2;
}

const TOUCH = 0.01;

function overlap(a: Stretch, b: Stretch): number {
  const [[a0, a1], [b0, b1]] = [endsOf(a), endsOf(b)];
  return Math.min(a1, b1) - Math.max(a0, b0);
}

export const adjoins = (a: Stretch, b: Stretch): boolean => Math.abs(overlap(a, b)) <= TOUCH;

/** Picks a side for each length, drawn towards chains and away from stacks, and packs each side in rows from the inside out. */
export function arrangeRows(sheet: Sheet, ways: readonly (readonly Stretch[])[]): Stretch[][] {
  const size = (stretch: Stretch): number => endsOf(stretch)[1] - endsOf(stretch)[0];
  const costs = new Map(ways.flat().map((stretch) => [stretch, stretchCost(sheet, stretch)]));
  const chosen: (Stretch | undefined)[] = [];
  // The second time round, each length knows where all the others went.
  for (let round = 0; round < 2; round++) {
    ways.forEach((stretches, index) => {
      chosen[index] = undefined;
      chosen[index] = least(stretches, (stretch) => {
        const neighbours = chosen.filter((other): other is Stretch => other?.side.key === stretch.side.key);
        const chained = neighbours.filter((other) => adjoins(other, stretch)).length;
        const stacked = neighbours.some((other) => overlap(other, stretch) > TOUCH);
        return (costs.get(stretch) ?? 0) - 70 * Math.min(2, chained) + (stacked ? 45 : 0);
      });
    });
  }
  const rows: Stretch[][] = [];
  for (const stretch of chosen.flatMap((found) => found ?? []).sort((a, b) => size(a) - size(b))) {
    const beside = rows.filter(([first]) => first?.side.key === stretch.side.key);
    const outermostInside = beside.findLastIndex((row) => row.some((other) => overlap(other, stretch) > TOUCH));
    const row = beside[outermostInside + 1];
    if (row) row.push(stretch);
    else rows.push([stretch]);
  }
  return rows;
}
