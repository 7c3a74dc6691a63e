import type { ModelType } from '../model.js';
import { define } from './definition/definition.js';
import { structureSchema, type StructureTree } from './definition/schema.js';
import { resultNames, resultType } from './results/types.js';
import { StructureSolution } from './solution.js';

/** Plane equilibrium: trusses, frames, beams, pulleys and friction, as one linear system under inequalities. */
export const structureModel: ModelType<StructureTree, StructureSolution> = {
  schema: structureSchema,
  compile(tree, parameters) {
    const definition = define(tree, parameters);
    return {
      template: definition.template,
      effort: tree.search ? 8 : 1,
      resultType: (name) => resultType(definition, name),
      resultNames: () => resultNames(definition),
      solve: (values) => new StructureSolution(definition, values),
    };
  },
};
