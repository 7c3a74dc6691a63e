import { minus3 } from '../../../mechanics/numerics/space.js';
import { net } from '../../../mechanics/numerics/sums.js';
import { Inertia } from '../../../mechanics/solid/body.js';
import type { SolidSolution } from '../../../mechanics/solid/model.js';
import { ABOUT_POINT } from '../../../mechanics/solid/results.js';
import { momentAlong, shiftSpread, spreadOf } from '../../../mechanics/solid/tensor.js';
import { forgettable } from '../geometry/composite.js';
import { altering, misreading } from '../geometry/ways.js';
import type { Mistake } from '../mistake.js';
import { SOLIDS } from './rebuild.js';

export const parallelAxisOmitted: Mistake<SolidSolution> = {
  id: 'parallel-axis-omitted',
  likelihood: 'common',
  *ways({ parts, body }) {
    const own = new Inertia(
      body.mass,
      spreadOf((i, j) => net(parts, ({ sign, spread }) => sign * spread[i][j])),
    );
    yield misreading('mistake.parallelAxisOmitted', (quantity, prefix) => {
      const line = body.lineOf(prefix);
      if (!line) return ABOUT_POINT[quantity]?.of(own);
      const moment = momentAlong(own.spread, line.direction);
      return quantity === 'I' ? moment : Math.sqrt(moment / body.mass);
    });
  },
};

export const oneTransferOmitted: Mistake<SolidSolution> = {
  id: 'parallel-axis-omitted',
  likelihood: 'occasional',
  ways: ({ parts, body }) =>
    forgettable(parts, ({ mass }) => mass).map(({ sign, mass, centroid }) =>
      misreading('mistake.parallelAxisOmitted', (quantity, prefix) => {
        const line = body.lineOf(prefix);
        if (line) {
          const moment = body.momentAbout(line) - sign * mass * body.squaredDistance(centroid, line);
          return quantity === 'I' ? moment : Math.sqrt(moment / body.mass);
        }
        const [{ spread }, arm] =
          prefix === '' ? [body.atOrigin, centroid] : [body.centroidal, minus3(centroid, body.centroid)];
        return ABOUT_POINT[quantity]?.of(new Inertia(body.mass, shiftSpread(spread, -sign * mass, arm)));
      }),
    ),
};

/** Every part is taken for a particle at its centre of mass. */
export const ownMomentOmitted: Mistake<SolidSolution> = {
  id: 'own-moment-omitted',
  likelihood: 'occasional',
  ways: (solution) => altering(SOLIDS, solution, 'mistake.ownMomentOmitted', () => ({ spread: spreadOf(() => 0) })),
};

/** A rod's mL²/3, which is about its end, is taken for its moment about its middle. */
export const edgeMomentShifted: Mistake<SolidSolution> = {
  id: 'edge-moment-shifted',
  likelihood: 'occasional',
  ways: (solution) =>
    altering(SOLIDS, solution, 'mistake.edgeMomentShifted', ({ form, spread, mass, centroid }) =>
      form.kind === 'rod' ? { spread: shiftSpread(spread, mass, minus3(centroid, form.from)) } : undefined,
    ),
};
