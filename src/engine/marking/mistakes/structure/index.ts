import type { Mistake } from '../mistake.js';

export const STRUCTURE_MISTAKES: readonly Mistake[] = [];
