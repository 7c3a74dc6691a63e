import { wrapAngle, wrapInDegrees } from './belts.js';
import {
  frictionAtLimit,
  frictionDirection,
  frictionOmitted,
  normalAsWeight,
  slippingIgnored,
  tippingIgnored,
  wrongSurface,
} from './friction.js';
import { ratioInverted, tippingArm } from './limits.js';
import {
  coupleSense,
  loadOmitted,
  reactionsSwapped,
  resultantMisplaced,
  resultantSize,
  sharedEqually,
} from './loads.js';
import { componentForForce, componentsAdded, slopeSidesSwapped } from './resolving.js';
import { radiiSwapped, strandCount } from './strands.js';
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
  ratioInverted,
  strandCount,
  radiiSwapped,
  componentForForce,
  slopeSidesSwapped,
  resultantMisplaced,
  resultantSize,
  coupleSense,
  reactionsSwapped,
  sharedEqually,
  componentsAdded,
  tippingArm,
  frictionOmitted,
  loadOmitted,
];
