import type { Mistake } from '../mistake.js';
import { diameterAsRadius } from './diameter-as-radius.js';
import { radianMode } from './radian-mode.js';
import { sineCosineSwapped } from './sine-cosine-swapped.js';
import { writtenSlopesSwapped } from './written-slopes.js';

/** Mistakes that amount to solving the problem with other parameters, whatever its model. */
export const GENERAL_MISTAKES: readonly Mistake<unknown>[] = [
  sineCosineSwapped,
  writtenSlopesSwapped,
  radianMode,
  diameterAsRadius,
];
