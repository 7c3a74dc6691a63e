import { distance, type Vector } from '../../../mechanics/numerics/plane.js';
import { pairs, steps, sum } from '../../../mechanics/numerics/sums.js';
import { between, leftOf, sidesOf, step, towards } from '../../page/geometry.js';
import { HIDDEN, OUTLINE } from '../../page/inks.js';
import { lines, region, type Mark } from '../../page/marks.js';
import { encloses, signedArea } from '../../page/polygons.js';
import { colourOf } from '../shading.js';

/** What a cut makes of one part, on the page. */
export interface Slice {
  readonly loops: readonly (readonly Vector[])[];
  readonly sign: number;
  readonly material: number;
  /** Whether the cut misses it, so that it is only seen behind. */
  readonly isBehind: boolean;
}

const ASIDE = 0.2;

/** Fills each material, outlines it where it meets air or another material, and dashes the parts that are behind. */
export function sliceMarks(slices: readonly Slice[]): Mark[] {
  const cut = slices.filter(({ isBehind }) => !isBehind);
  const materialAt = (point: Vector): number | undefined => {
    const covering = cut.filter(({ loops }) => encloses(loops, point));
    return sum(covering, ({ sign }) => sign) > 0 ? covering.findLast(({ sign }) => sign > 0)?.material : undefined;
  };
  const borders = cut
    .flatMap(({ loops }) => loops.flatMap((loop) => sidesOf(loop, true)))
    .flatMap(([from, to]) => {
      const aside = leftOf(towards(from, to));
      const stretches: Vector[][] = [[]];
      for (const [start, end] of pairs(steps(0, 1, Math.ceil(distance(from, to)) || 1))) {
        const middle = between(from, to, (start + end) / 2);
        const last = stretches.at(-1) ?? [];
        if (materialAt(step(middle, aside, ASIDE)) === materialAt(step(middle, aside, -ASIDE))) stretches.push([]);
        else last.splice(0, 2, last[0] ?? between(from, to, start), between(from, to, end));
      }
      return stretches.filter(({ length }) => length > 0);
    });
  const fills = [...new Set(cut.map(({ material }) => material))].map((material) => {
    const loops = cut
      .filter((slice) => slice.material === material)
      .flatMap(({ loops, sign }) => loops.map((loop) => (signedArea(loop) * sign < 0 ? loop.toReversed() : loop)));
    return region(loops, { layer: 'body', fill: colourOf(material, 0.3), weight: 0 });
  });
  const behind = slices.flatMap(({ loops, isBehind }) => (isBehind ? loops : []));
  return [...fills, region(behind, HIDDEN), lines(borders, OUTLINE)];
}
