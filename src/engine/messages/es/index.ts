import type { en } from '../en/index.js';
import { exported } from './exports.js';
import { marking } from './marking.js';
import { geometryFeedback } from './geometry-feedback.js';
import { structureFeedback } from './structure-feedback.js';
import { figures } from './figures.js';
import { structureFigures } from './structure-figures.js';
import { solutions } from './solutions.js';
import { geometrySolutions } from './geometry-solutions.js';
import { structureSolutions } from './structure-solutions.js';

/** Machine-made Spanish. */
export const es: typeof en = {
  ...exported,
  ...marking,
  ...geometryFeedback,
  ...structureFeedback,
  ...figures,
  ...structureFigures,
  ...solutions,
  ...geometrySolutions,
  ...structureSolutions,
};
