import { SolidBody } from '../../../mechanics/solid/body.js';
import type { SolidSolution } from '../../../mechanics/solid/model.js';
import type { SolidPart } from '../../../mechanics/solid/parts.js';
import type { Rebuilder } from '../geometry/ways.js';

export const SOLIDS: Rebuilder<SolidSolution, SolidPart> = {
  partsOf: ({ parts }) => parts,
  rebuild: (solution, parts) => solution.resultsFor(new SolidBody(parts, solution.body.lines)),
};
