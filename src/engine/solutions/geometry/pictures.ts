import type { SecondMoments } from '../../mechanics/area/moments.js';
import type { Vector } from '../../mechanics/numerics/plane.js';
import type { Sheet } from '../sheet.js';

export const drawParts: (sheet: Sheet, parts: readonly { centroid: Vector }[], whole?: Vector) => void = () => {};
export const drawElement: (sheet: Sheet, index: number) => void = () => {};
export const drawMohr: (sheet: Sheet, moments: SecondMoments, turn?: number) => void = () => {};
