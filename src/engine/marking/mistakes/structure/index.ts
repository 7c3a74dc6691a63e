import { beltFrictionOmitted, wrapAngle, wrapInDegrees } from './belts.js';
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
  massAmongForces,
  reactionsSwapped,
  resultantMisplaced,
  resultantSize,
  sharedEqually,
} from './loads.js';
import { pulleyRadius } from './pulley-radius.js';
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
  pulleyRadius,
  componentForForce,
  slopeSidesSwapped,
  resultantMisplaced,
  resultantSize,
  coupleSense,
  massAmongForces,
  reactionsSwapped,
  sharedEqually,
  componentsAdded,
  tippingArm,
  frictionOmitted,
  beltFrictionOmitted,
  loadOmitted,
];
