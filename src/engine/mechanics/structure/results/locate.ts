import type { Equilibrium } from '../equilibrium/equilibrium.js';
import type { Linear } from '../equilibrium/linear.js';
import type { Limit } from '../limits/limit.js';
import type { StructureSolution } from '../solution.js';
import { readLimitName, type Result } from './catalogue.js';
import { formsOf } from './forms.js';
import { holdingValues } from './throughout.js';

/** A force or moment, and the state that it is read in. */
export interface Located {
  readonly result: Result;
  readonly forms: readonly Linear[];
  readonly state: Equilibrium;
  readonly limit?: Limit;
}

/** The states that results which are not at a limit are read in. */
export function plainState({ search, equilibrium }: StructureSolution): Equilibrium {
  const [value] = search ? holdingValues(search) : [];
  return (value === undefined ? undefined : search?.at(value)) ?? equilibrium;
}

/** Nothing for a verdict, a mode, a set or the `search` name. */
export function locate(solution: StructureSolution, name: string): Located | undefined {
  const atLimit = readLimitName(name);
  const result = solution.definition.catalogue.get(atLimit ? (atLimit.inner ?? atLimit.name) : name);
  if (!result) return undefined;
  const limit = atLimit && solution.limit(atLimit.name, atLimit.end);
  const state = limit?.state ?? plainState(solution);
  return { result, forms: formsOf(result, state.system), state, limit };
}
