import { strandCount, wrapAngle, wrapInDegrees } from './cables.js';
import {
  frictionAtLimit,
  frictionDirection,
  frictionOmitted,
  normalAsWeight,
  slippingIgnored,
  tippingIgnored,
  wrongSurface,
} from './friction.js';
import {
  coupleSense,
  loadOmitted,
  reactionsSwapped,
  resultantMisplaced,
  resultantSize,
  sharedEqually,
} from './loads.js';
import { componentForForce, componentsAdded, slopeSidesSwapped } from './resolving.js';
import type { StructureMistake } from './ways.js';

export const STRUCTURE_MISTAKES: readonly StructureMistake[] = [
  frictionAtLimit,
  frictionDirection,
  tippingIgnored,
  slippingIgnored,
  wrongSurface,
  normalAsWeight,
  wrapInDegrees,
  wrapAngle,
  strandCount,
  componentForForce,
  slopeSidesSwapped,
  resultantMisplaced,
  resultantSize,
  coupleSense,
  reactionsSwapped,
  sharedEqually,
  componentsAdded,
  frictionOmitted,
  loadOmitted,
];
