import type { AreaSolution } from '../../../mechanics/area/model.js';
import { centroidsAveraged, diameterAsRadius, holeAdded, partOmitted } from '../geometry/composite.js';
import { axesSwapped, pappusPath, rootOmitted, wrongAxis } from '../geometry/formulas.js';
import type { Mistake } from '../mistake.js';
import { doubleAngle, polarForAxial, principalSwapped, rotationSense, wrongFibre } from './axes.js';
import { roundCentroid, triangleCentroid } from './centroids.js';
import {
  edgeMomentShifted,
  oneTransferOmitted,
  ownMomentOmitted,
  parallelAxisOmitted,
  productSign,
} from './parallel-axes.js';
import { AREAS, resized, signedArea } from './rebuild.js';
import { lobesCancelled, stripArm } from './strips.js';

export const AREA_MISTAKES: readonly Mistake<AreaSolution>[] = [
  holeAdded(AREAS),
  parallelAxisOmitted,
  wrongAxis,
  axesSwapped({ x: 'y', y: 'x' }),
  partOmitted(AREAS, signedArea),
  oneTransferOmitted,
  diameterAsRadius(AREAS, resized, signedArea),
  triangleCentroid,
  roundCentroid,
  stripArm,
  lobesCancelled,
  ownMomentOmitted,
  edgeMomentShifted,
  polarForAxial,
  rootOmitted,
  principalSwapped,
  doubleAngle,
  rotationSense,
  wrongFibre,
  pappusPath,
  productSign,
  centroidsAveraged,
];
