import { sum } from '../../mechanics/numerics/sums.js';
import { lookUp } from '../../mechanics/structure/definition/names.js';
import { Equilibrium } from '../../mechanics/structure/equilibrium/equilibrium.js';
import { constant, difference, type Linear } from '../../mechanics/structure/equilibrium/linear.js';
import { readLimitName } from '../../mechanics/structure/results/catalogue.js';
import { formsOf } from '../../mechanics/structure/results/forms.js';
import { locate, type Located } from '../../mechanics/structure/results/locate.js';
import { agree } from '../../mechanics/structure/results/read.js';
import type { StructureSolution } from '../../mechanics/structure/solution.js';
import type { Carrier, Theirs } from './carrier.js';
import { Groups } from './structure-groups.js';
import { lastSteps, spreadFrom, type Errors } from './structure-routes.js';

/** More routes than this would make a lucky guess likely. */
const MOST_ROUTES = 12;
/** Routes that agree to this share are one. */
const SAME = 1e-6;

/**
 * The equations are linear, so a student's errors obey them with the loads taken away. Their wrong forces break some
 * equation, though, so what follows from them depends on which free bodies they go on to use.
 */
export const structureCarrier: Carrier<StructureSolution> = {
  *carry(solution, name, theirs) {
    const distinct: number[] = [];
    for (const value of [...fromTheirUnknowns(solution, name, theirs), ...fromTheirForces(solution, name, theirs)]) {
      const isNew = distinct.every((other) => Math.abs(other - value) > SAME * Math.abs(value));
      if (Number.isFinite(value) && isNew && distinct.length < MOST_ROUTES) distinct.push(value);
    }
    yield* distinct;
  },
};

function valueFrom({ result, forms }: Pick<Located, 'result' | 'forms'>, valueOf: (form: Linear) => number): number {
  const values = forms.map(valueOf);
  return result.isSize ? Math.hypot(...values) : (values[0] ?? NaN);
}

/** The structure solved afresh under their unknown loads, or at their value of the `search` name. */
function fromTheirUnknowns(solution: StructureSolution, name: string, { wrong }: Theirs): number[] {
  const own = readLimitName(name);
  const result = solution.definition.catalogue.get(own ? (own.inner ?? own.name) : name);
  const free = [...wrong].flatMap(([result, value]) => {
    const limit = readLimitName(result);
    const inSameState = limit?.name === own?.name && limit?.end === own?.end;
    const variable = limit ? (limit.inner ?? limit.name) : result;
    return inSameState && solution.definition.freeTypes.has(variable) ? [{ variable, value }] : [];
  });
  if (free.length === 0 || !result) return [];
  // At their own value of the search name there is no need to search, which is slow.
  const searched = free.find(({ variable }) => variable === solution.search?.name);
  const there = searched ? solution.search?.at(searched.value) : locate(solution, name)?.state;
  if (!there) return [];
  const { system } = there;
  const loads = free.filter(({ variable }) => variable !== solution.search?.name);
  const equations = loads.map(({ variable, value }) =>
    difference(lookUp(system.unknownLoads, variable), constant(value)),
  );
  const { states } = new Equilibrium(
    system,
    equations.map((equation) => there.states.asForce(equation)),
  );
  return states.exist
    ? [valueFrom({ result, forms: formsOf(result, system) }, (form) => states.valueOf(form) ?? NaN)]
    : [];
}

/** A force that is the same at both ends of a range, as N may be, is worked out once for both. */
function isSameIn(state: Equilibrium, { state: own, forms }: Located): boolean {
  const agrees = (form: Linear): boolean => agree(own.states.valueOf(form) ?? NaN, state.states.valueOf(form) ?? NaN);
  return own === state || (own.system === state.system && forms.every(agrees));
}

/** The error in each variable that these answers imply, where they hold in the target's state. */
function errorsOf(
  solution: StructureSolution,
  { state }: Located,
  answers: ReadonlyMap<string, number>,
): Map<number, number> {
  const errors = new Map<number, number>();
  for (const [name, theirs] of answers) {
    const located = locate(solution, name);
    if (!located || !isSameIn(state, located)) continue;
    const right = Number(solution.get(name));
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

function fromTheirForces(solution: StructureSolution, name: string, theirs: Theirs): number[] {
  const isForce = (result: string): boolean => {
    const limit = readLimitName(result);
    return solution.definition.catalogue.has(limit ? (limit.inner ?? limit.name) : result);
  };
  const target = [...theirs.wrong.keys()].some(isForce) ? locate(solution, name) : undefined;
  const wrong = target && errorsOf(solution, target, theirs.wrong);
  if (!wrong?.size || !target) return [];
  const wanted = target.forms.flatMap(({ terms }) => [...terms.keys()]);
  const right = [...errorsOf(solution, target, theirs.right).keys()].filter((variable) => !wanted.includes(variable));
  const stated: Errors = new Map([...right.map((variable) => [variable, 0] as const), ...wrong]);
  const exact = new Map(target.forms.map((form) => [form, target.state.states.valueOf(form) ?? NaN]));
  const withErrors = (errorOf: (variable: number) => number | undefined): number =>
    valueFrom(target, (form) => {
      let value = lookUp(exact, form);
      for (const [variable, coefficient] of form.terms) value += coefficient * (errorOf(variable) ?? 0);
      return value;
    });

  const groups = Groups.of(target.state);
  const beside = wanted.flatMap((variable) => groups.holding(variable).flatMap(({ variables }) => variables));
  const sources = [...wrong.keys()].slice(0, MOST_ROUTES);
  const routes = [stated, ...sources.map((source) => spreadFrom(source, stated, groups, beside))];
  const [only] = wanted;
  const ends =
    only === undefined || wanted.length > 1 ? [] : routes.flatMap((errors) => lastSteps(only, errors, wrong, groups));
  const values = [
    ...routes.map((errors) => withErrors((variable) => errors.get(variable))),
    ...ends.map((error) => withErrors(() => error)),
  ];
  const own = withErrors(() => 0);
  return values.filter((value) => Math.abs(value - own) > SAME * Math.abs(own));
}
