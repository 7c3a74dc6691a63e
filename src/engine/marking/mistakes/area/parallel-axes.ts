import type { AreaSolution } from '../../../mechanics/area/model.js';
import { shiftAxes, type SecondMoments } from '../../../mechanics/area/moments.js';
import type { AreaPart } from '../../../mechanics/area/parts.js';
import { minus, type Vector } from '../../../mechanics/numerics/plane.js';
import { net } from '../../../mechanics/numerics/sums.js';
import { forgettable } from '../geometry/composite.js';
import { altering, misreading } from '../geometry/ways.js';
import type { Mistake } from '../mistake.js';
import { rightAngleOf } from './centroids.js';
import { AREAS, fromMoments } from './rebuild.js';

export const parallelAxisOmitted: Mistake<AreaSolution> = {
  id: 'parallel-axis-omitted',
  likelihood: 'common',
  *ways({ parts, body }) {
    const total = (key: keyof SecondMoments): number => net(parts, ({ sign, moments }) => sign * moments[key]);
    const own = { Ix: total('Ix'), Iy: total('Iy'), Ixy: total('Ixy') };
    yield misreading('mistake.parallelAxisOmitted', (quantity, prefix) => {
      const view = body.axes(prefix);
      return fromMoments(quantity, view, view.turn(own));
    });
  },
};

export const oneTransferOmitted: Mistake<AreaSolution> = {
  id: 'parallel-axis-omitted',
  likelihood: 'occasional',
  ways: ({ parts, body }) =>
    forgettable(parts, ({ area }) => area).map(({ sign, area, centroid }) =>
      misreading('mistake.parallelAxisOmitted', (quantity, prefix) => {
        const view = body.axes(prefix);
        const short = shiftAxes(view.unturned, -sign * area, minus(centroid, view.origin));
        return fromMoments(quantity, view, view.turn(short));
      }),
    ),
};

export const ownMomentOmitted: Mistake<AreaSolution> = {
  id: 'own-moment-omitted',
  likelihood: 'occasional',
  ways: (solution) =>
    altering(AREAS, solution, 'mistake.ownMomentOmitted', () => ({ moments: { Ix: 0, Iy: 0, Ixy: 0 } })),
};

/** A table gives ±b²h²/72 for a triangle that faces one way only. */
export const productSign: Mistake<AreaSolution> = {
  id: 'product-sign',
  likelihood: 'rare',
  *ways({ parts, body }) {
    const own = net(parts, ({ sign, moments }) => sign * moments.Ixy);
    yield misreading('mistake.productSign', (quantity, prefix) => {
      const view = body.axes(prefix);
      return quantity === 'Ixy' && view.angle === 0 ? view.moments.Ixy - 2 * own : undefined;
    });
  },
};

/** The point through which a table's other pair of axes runs: bh³/3, bh³/12 for a triangle, πr⁴/8. */
function tabulatedCorner(part: AreaPart): Vector | undefined {
  const { spec, outline } = part;
  if (spec.shape === 'rectangle' && !spec.rotate) return outline?.bounds.min;
  const [arc, radius] = outline?.edges ?? [];
  return arc?.kind === 'arc' && radius ? arc.center : rightAngleOf(part);
}

export const edgeMomentShifted: Mistake<AreaSolution> = {
  id: 'edge-moment-shifted',
  likelihood: 'occasional',
  ways: (solution) =>
    altering(AREAS, solution, 'mistake.edgeMomentShifted', (part) => {
      const corner = tabulatedCorner(part);
      return corner && { moments: shiftAxes(part.moments, part.area, minus(part.centroid, corner)) };
    }),
};
