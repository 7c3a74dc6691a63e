import { sum } from '../../mechanics/numerics/sums.js';
import { lookUp } from '../../mechanics/structure/definition/names.js';
import { Equilibrium } from '../../mechanics/structure/equilibrium/equilibrium.js';
import { constant, difference, type Linear } from '../../mechanics/structure/equilibrium/linear.js';
import { readLimitName } from '../../mechanics/structure/results/catalogue.js';
import { formsOf } from '../../mechanics/structure/results/forms.js';
import { locate, type Located } from '../../mechanics/structure/results/locate.js';
import type { StructureSolution } from '../../mechanics/structure/solution.js';
import type { Carrier, Theirs } from './carrier.js';
import { groupsOf, lastSteps, spreadFrom, type Errors } from './structure-routes.js';

/** More routes than this would make a lucky guess likely. */
const MOST_ROUTES = 12;

/**
 * The equations are linear, so a student's errors obey them with the loads taken away. Their wrong forces break some
 * equation, though, so what follows from them depends on which free bodies they go on to use.
 */
export const structureCarrier: Carrier<StructureSolution> = {
  *carry(solution, name, theirs) {
    const target = locate(solution, name);
    if (!target) return;
    const values = [...fromTheirUnknowns(solution, name, target, theirs), ...fromTheirForces(solution, target, theirs)];
    const distinct = new Map(values.filter(Number.isFinite).map((value) => [value.toPrecision(6), value]));
    distinct.delete(Number(solution.get(name)).toPrecision(6));
    yield* [...distinct.values()].slice(0, MOST_ROUTES);
  },
};

function valueFrom({ result, forms }: Located, valueOf: (form: Linear) => number): number {
  const values = forms.map(valueOf);
  return result.isSize ? Math.hypot(...values) : (values[0] ?? NaN);
}

/** The structure solved afresh under their unknown loads, or at their value of the `search` name. */
function* fromTheirUnknowns(
  solution: StructureSolution,
  name: string,
  target: Located,
  { wrong }: Theirs,
): Generator<number> {
  const own = readLimitName(name);
  const free = [...wrong].flatMap(([result, value]) => {
    const limit = readLimitName(result);
    const inSameState = limit?.name === own?.name && limit?.end === own?.end;
    const variable = limit ? (limit.inner ?? limit.name) : result;
    return inSameState && solution.definition.freeTypes.has(variable) ? [{ variable, value }] : [];
  });
  const searched = free.find(({ variable }) => variable === solution.search?.name);
  const system = searched ? solution.search?.at(searched.value)?.system : target.state.system;
  if (free.length === 0 || !system) return;
  const loads = free.filter((each) => each !== searched);
  const { states } = new Equilibrium(system).assuming(
    loads.map(({ variable, value }) => difference(lookUp(system.unknownLoads, variable), constant(value))),
  );
  if (states.exist)
    yield valueFrom({ ...target, forms: formsOf(target.result, system) }, (form) => states.valueOf(form) ?? NaN);
}

/** The error in each variable that these answers imply, where they are read in the same state as the target. */
function errorsOf(
  solution: StructureSolution,
  { state }: Located,
  answers: ReadonlyMap<string, number>,
): Map<number, number> {
  const errors = new Map<number, number>();
  for (const [name, theirs] of answers) {
    const located = locate(solution, name);
    const right = Number(solution.get(name));
    if (located?.state !== state) continue;
    for (const form of located.forms) {
      // A size keeps its direction, so each component is out in proportion.
      const error = located.result.isSize ? (state.states.valueOf(form) ?? 0) * (theirs / right - 1) : theirs - right;
      const weight = sum([...form.terms.values()], (coefficient) => coefficient);
      if (Number.isFinite(error / weight))
        for (const variable of form.terms.keys()) errors.set(variable, error / weight);
    }
  }
  return errors;
}

function* fromTheirForces(solution: StructureSolution, target: Located, theirs: Theirs): Generator<number> {
  const wrong = errorsOf(solution, target, theirs.wrong);
  if (wrong.size === 0) return;
  const wanted = target.forms.flatMap(({ terms }) => [...terms.keys()]);
  const right = [...errorsOf(solution, target, theirs.right).keys()].filter((variable) => !wanted.includes(variable));
  const stated: Errors = new Map([...right.map((variable) => [variable, 0] as const), ...wrong]);
  const withErrors = (errors: Errors): number =>
    valueFrom(target, (form) => {
      const error = sum([...form.terms], ([variable, coefficient]) => coefficient * (errors.get(variable) ?? 0));
      return (target.state.states.valueOf(form) ?? NaN) + error;
    });

  yield withErrors(stated);
  const groups = groupsOf(target.state);
  const spreads = [...wrong.keys()].slice(0, MOST_ROUTES).map((source) => spreadFrom(source, stated, groups));
  yield* spreads.map(withErrors);
  const [only] = wanted;
  if (only === undefined || wanted.length > 1) return;
  for (const errors of [stated, ...spreads]) {
    for (const error of lastSteps(only, errors, wrong, groups)) yield withErrors(new Map([[only, error]]));
  }
}
