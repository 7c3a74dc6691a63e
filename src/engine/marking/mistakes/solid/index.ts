import type { SolidSolution } from '../../../mechanics/solid/model.js';
import { centroidsAveraged, diameterAsRadius, holeAdded, partOmitted } from '../geometry/composite.js';
import { axesSwapped, rootOmitted, wrongAxis } from '../geometry/formulas.js';
import type { Mistake } from '../mistake.js';
import { coneCentroid, densityIgnored, roundCentroid } from './centroids.js';
import { edgeMomentShifted, oneTransferOmitted, ownMomentOmitted, parallelAxisOmitted } from './parallel-axes.js';
import { resized, signedMass, SOLIDS } from './rebuild.js';

export const SOLID_MISTAKES: readonly Mistake<SolidSolution>[] = [
  holeAdded(SOLIDS),
  parallelAxisOmitted,
  wrongAxis,
  axesSwapped({ x: 'y', y: 'z', z: 'x' }, { x: 'z', y: 'x', z: 'y' }),
  partOmitted(SOLIDS, signedMass),
  oneTransferOmitted,
  diameterAsRadius(SOLIDS, resized, signedMass),
  densityIgnored,
  coneCentroid,
  roundCentroid,
  ownMomentOmitted,
  edgeMomentShifted,
  rootOmitted,
  centroidsAveraged,
];
