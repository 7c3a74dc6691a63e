import { areaModel, type AreaSolution } from './area/model.js';
import { lineModel, type LineSolution } from './line/model.js';
import type { ModelType, Solution } from './model.js';
import { solidModel, type SolidSolution } from './solid/model.js';
import { structureModel } from './structure/model.js';
import type { StructureSolution } from './structure/solution.js';

/** A solved model of any type, told apart by `type`. */
export type AnySolution = Solution & (AreaSolution | LineSolution | SolidSolution | StructureSolution);

/** Every `type` that a problem's model may have. */
export const MODEL_TYPES: Readonly<Record<string, ModelType<unknown, AnySolution>>> = {
  area: areaModel,
  line: lineModel,
  solid: solidModel,
  structure: structureModel,
};
