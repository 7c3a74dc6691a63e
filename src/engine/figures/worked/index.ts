// The figures of worked solutions.

export {
  freeBodyFigure,
  type AppliedCouple,
  type AppliedForce,
  type FreeBody,
  type MomentCentre,
} from './free-body.js';
export { mohrFigure, type MohrValues } from './mohr.js';
export { partsFigure } from './parts.js';
export { stripFigure } from './strip.js';
export { trussFigure } from './truss.js';
