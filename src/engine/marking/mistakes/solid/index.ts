import type { Mistake } from '../mistake.js';

export const SOLID_MISTAKES: readonly Mistake[] = [];
