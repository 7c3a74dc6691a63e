import type { SolidSolution } from '../../../mechanics/solid/model.js';
import { centroidsAveraged, holeAdded, partOmitted } from '../geometry/composite.js';
import { axesSwapped, rootOmitted, wrongAxis } from '../geometry/formulas.js';
import type { Mistake } from '../mistake.js';
import { coneCentroid, densityIgnored, roundCentroid } from './centroids.js';
import { edgeMomentShifted, ownMomentOmitted, parallelAxisOmitted } from './parallel-axes.js';
import { SOLIDS } from './rebuild.js';

export const SOLID_MISTAKES: readonly Mistake<SolidSolution>[] = [
  holeAdded(SOLIDS),
  parallelAxisOmitted,
  wrongAxis,
  axesSwapped({ x: 'y', y: 'z', z: 'x' }, { x: 'z', y: 'x', z: 'y' }),
  partOmitted(SOLIDS, ({ sign, mass }) => sign * mass),
  densityIgnored,
  coneCentroid,
  roundCentroid,
  ownMomentOmitted,
  edgeMomentShifted,
  rootOmitted,
  centroidsAveraged,
];
