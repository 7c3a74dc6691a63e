import type { Mistake } from '../mistake.js';

export const LINE_MISTAKES: readonly Mistake[] = [];
