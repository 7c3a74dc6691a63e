import type { AreaSolution } from '../../../mechanics/area/model.js';
import type { AreaPart } from '../../../mechanics/area/parts.js';
import { minus, plus, times, vector, type Vector } from '../../../mechanics/numerics/plane.js';
import { altering } from '../geometry/ways.js';
import type { Mistake } from '../mistake.js';
import { AREAS } from './rebuild.js';

/** The square corner of a right triangle whose legs lie along the axes. */
export function rightAngleOf({ spec }: AreaPart): Vector | undefined {
  if (spec.shape !== 'polygon' || spec.vertices.length !== 3) return undefined;
  const vertices = spec.vertices.map(vector);
  const isShared = (corner: Vector, axis: keyof Vector): boolean =>
    vertices.some((other) => other !== corner && other[axis] === corner[axis]);
  return vertices.find((corner) => isShared(corner, 'x') && isShared(corner, 'y'));
}

/** How far a triangle's centroid lies from an upright side along x, and from a level one along y; else zero. */
function thirdsOf({ spec, centroid }: AreaPart): Vector | undefined {
  if (spec.shape !== 'polygon' || spec.vertices.length !== 3) return undefined;
  const vertices = spec.vertices.map(vector);
  const fromSide = (axis: keyof Vector): number => {
    const end = vertices.find((one) => vertices.some((other) => other !== one && other[axis] === one[axis]));
    return end ? centroid[axis] - end[axis] : 0;
  };
  return { x: fromSide('x'), y: fromSide('y') };
}

/** A third of the way from the tip instead of from the base, along both axes or along one; or halfway, as in a rectangle. */
export const triangleCentroid: Mistake<AreaSolution> = {
  id: 'triangle-centroid',
  likelihood: 'occasional',
  *ways(solution) {
    for (const slip of [
      { x: 1, y: 1 },
      { x: 1, y: 0 },
      { x: 0, y: 1 },
      { x: 0.5, y: 0.5 },
    ]) {
      yield* altering(AREAS, solution, 'mistake.triangleCentroid', (part) => {
        const third = thirdsOf(part);
        return third && { centroid: plus(part.centroid, { x: slip.x * third.x, y: slip.y * third.y }) };
      });
    }
  },
};

/** What 4r/3π is mistaken for, as a multiple of it: the same on the wrong side, r − 4r/3π, and a wire's 2r/π. */
const WRONG_ARMS = [-1, (3 * Math.PI) / 4 - 1, 1.5];

export const roundCentroid: Mistake<AreaSolution> = {
  id: 'round-centroid',
  likelihood: 'occasional',
  *ways(solution) {
    for (const factor of WRONG_ARMS) {
      yield* altering(AREAS, solution, 'mistake.roundCentroid', ({ outline, centroid }) => {
        const [arc, radius] = outline?.edges ?? [];
        if (arc?.kind !== 'arc' || !radius) return undefined;
        return { centroid: plus(arc.center, times(minus(centroid, arc.center), factor)) };
      });
    }
  },
};
