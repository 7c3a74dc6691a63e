import { advance, AXES } from '../../../mechanics/numerics/space.js';
import { sum } from '../../../mechanics/numerics/sums.js';
import type { SolidSolution } from '../../../mechanics/solid/model.js';
import { altering, misreading } from '../geometry/ways.js';
import type { Mistake, Way } from '../mistake.js';
import { SOLIDS } from './rebuild.js';

/** Each part of this shape has its centre of mass put at another share of its height, from its flat face. */
function* misplaced(solution: SolidSolution, shape: 'cone' | 'hemisphere', shares: readonly number[]): Generator<Way> {
  for (const share of shares) {
    yield* altering(SOLIDS, solution, `mistake.${shape}Centroid`, ({ spec, form }) =>
      spec.shape === shape && form.kind === 'turned'
        ? { centroid: advance(form.origin, form.axis, share * form.to) }
        : undefined,
    );
  }
}

/** A quarter from the apex, or a triangle's third. */
export const coneCentroid: Mistake<SolidSolution> = {
  id: 'cone-centroid',
  likelihood: 'occasional',
  ways: (solution) => misplaced(solution, 'cone', [3 / 4, 1 / 3]),
};

/** Three eighths from the pole, or a semicircle's 4/3π. */
export const roundCentroid: Mistake<SolidSolution> = {
  id: 'round-centroid',
  likelihood: 'occasional',
  ways: (solution) => misplaced(solution, 'hemisphere', [5 / 8, 4 / (3 * Math.PI)]),
};

/** The centroid of the volume is given for the centre of mass. */
export const densityIgnored: Mistake<SolidSolution> = {
  id: 'density-ignored',
  likelihood: 'occasional',
  *ways({ parts, body }) {
    if (parts.some(({ volume }) => volume === 0)) return;
    yield misreading('mistake.densityIgnored', (quantity) => {
      const axis = AXES.find((candidate) => quantity === `centroid.${candidate}`);
      return axis && sum(parts, ({ sign, volume, centroid }) => sign * volume * centroid[axis]) / body.volume;
    });
  },
};
