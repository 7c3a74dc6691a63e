import type { Mistake } from '../mistake.js';

export const AREA_MISTAKES: readonly Mistake[] = [];
