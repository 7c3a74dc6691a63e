import { bandsBetween } from '../../../mechanics/area/bands.js';
import type { AreaSolution } from '../../../mechanics/area/model.js';
import { areaPart, type AreaPart } from '../../../mechanics/area/parts.js';
import { rangeOf } from '../../../mechanics/geometry/fields.js';
import { isConstant } from '../../../mechanics/numerics/curves.js';
import { sum } from '../../../mechanics/numerics/sums.js';
import type { WorkingUnits } from '../../../quantities/working-units.js';
import { altering, rebuilding } from '../geometry/ways.js';
import type { Mistake } from '../mistake.js';
import { AREAS } from './rebuild.js';

/** For a region that stands on an axis: the coordinate in which its strips are long. */
function heightOf({ spec }: AreaPart): 'x' | 'y' | undefined {
  if (spec.shape !== 'region' || !spec.between.some((curve) => isConstant(curve) && curve.at(0) === 0))
    return undefined;
  return spec.x ? 'y' : 'x';
}

/** The whole strip is taken to lie at the curve: y for y/2 in a first moment, and y² dA for y² dA/3 in a second. */
export const stripArm: Mistake<AreaSolution> = {
  id: 'strip-arm',
  likelihood: 'occasional',
  ways: (solution) =>
    altering(AREAS, solution, 'mistake.stripArm', (part) => {
      const height = heightOf(part);
      if (!height) return undefined;
      const { area, centroid, moments } = part;
      const key = height === 'y' ? 'Ix' : 'Iy';
      const aboutAxis = 3 * (moments[key] + area * centroid[height] ** 2);
      return {
        centroid: { ...centroid, [height]: 2 * centroid[height] },
        moments: { ...moments, [key]: aboutAxis - area * (2 * centroid[height]) ** 2, Ixy: 2 * moments.Ixy },
      };
    }),
};

/** A region as one integral takes it: the lobes on the lesser side of the crossings count against the rest. */
function signedLobes(part: AreaPart, units: WorkingUnits): AreaPart[] {
  const { spec } = part;
  if (spec.shape !== 'region' || (part.outline?.loops.length ?? 0) < 2) return [part];
  const { axis, ...interval } = rangeOf(spec, ['x', 'y']);
  const lobes = bandsBetween(spec.between, interval, units).map(({ from, to, curves }) => ({
    ...areaPart({ ...spec, [axis]: [from, to] }, units),
    sign: curves[0] === spec.between[0] ? 1 : -1,
  }));
  const sense = part.sign * (Math.sign(sum(lobes, ({ sign, area }) => sign * area)) || 1);
  return lobes.map((lobe) => ({ ...lobe, sign: sense * lobe.sign }));
}

export const lobesCancelled: Mistake<AreaSolution> = {
  id: 'lobes-cancelled',
  likelihood: 'occasional',
  *ways(solution) {
    const { parts, units } = solution;
    if (!parts.some(({ outline }) => outline && outline.loops.length > 1)) return;
    yield rebuilding('mistake.lobesCancelled', () =>
      AREAS.rebuild(
        solution,
        parts.flatMap((part) => signedLobes(part, units)),
      ),
    );
  },
};
