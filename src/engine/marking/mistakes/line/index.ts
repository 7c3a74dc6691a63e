import { LineBody } from '../../../mechanics/line/body.js';
import type { LineSolution } from '../../../mechanics/line/model.js';
import type { LinePart } from '../../../mechanics/line/parts.js';
import { advance, distance3, minus3, vector3 } from '../../../mechanics/numerics/space.js';
import { centroidsAveraged, partOmitted } from '../geometry/composite.js';
import { axesSwapped, pappusPath } from '../geometry/formulas.js';
import { altering, type Rebuilder } from '../geometry/ways.js';
import type { Mistake } from '../mistake.js';

const LINES: Rebuilder<LineSolution, LinePart> = {
  partsOf: ({ parts }) => parts,
  rebuild: (solution, parts) => solution.resultsFor(new LineBody(parts)),
};

/** What an arc's r sin α / α is mistaken for, as a multiple of it: a sector's arm, and none at all. */
const WRONG_ARMS = [2 / 3, 0];

const roundCentroid: Mistake<LineSolution> = {
  id: 'round-centroid',
  likelihood: 'occasional',
  *ways(solution) {
    for (const factor of WRONG_ARMS) {
      yield* altering(LINES, solution, 'mistake.arcCentroid', ({ spec, centroid }) => {
        const center = spec.shape === 'arc' ? vector3(spec.center) : undefined;
        return center && { centroid: advance(center, minus3(centroid, center), factor) };
      });
    }
  },
};

const chordForCurve: Mistake<LineSolution> = {
  id: 'chord-for-curve',
  likelihood: 'occasional',
  ways: (solution) =>
    altering(LINES, solution, 'mistake.chordForCurve', ({ spec, at }) => {
      if (spec.shape !== 'curve') return undefined;
      return { length: distance3(at(0), at(1)), centroid: advance(at(0), minus3(at(1), at(0)), 1 / 2) };
    }),
};

export const LINE_MISTAKES: readonly Mistake<LineSolution>[] = [
  axesSwapped({ x: 'y', y: 'x' }),
  partOmitted(LINES, ({ length }) => length),
  roundCentroid,
  chordForCurve,
  pappusPath,
  centroidsAveraged,
];
