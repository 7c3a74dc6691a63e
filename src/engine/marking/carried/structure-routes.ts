import { NOISE, sum } from '../../mechanics/numerics/sums.js';
import type { Equilibrium } from '../../mechanics/structure/equilibrium/equilibrium.js';
import { balancesOf, type Part } from '../../mechanics/structure/equilibrium/free-bodies.js';
import { added, type Linear } from '../../mechanics/structure/equilibrium/linear.js';

/** By the index of each variable, how far a student's value is from the right one. */
export type Errors = ReadonlyMap<number, number>;

/** Equations that a student writes together: those of a joint, a body or the whole, or one such as F = μN. */
export interface Group {
  readonly equations: readonly Linear[];
  readonly variables: readonly number[];
}

function groupOf(equations: readonly Linear[]): Group {
  return { equations, variables: [...new Set(equations.flatMap(({ terms }) => [...terms.keys()]))] };
}

export function groupsOf({ system, assumed }: Equilibrium): Group[] {
  const { parts } = system.bodies;
  const byPart = new Map<Part, Linear[]>(parts.map((part) => [part, []]));
  for (const { part, equation } of system.balances) byPart.get(part)?.push(equation);
  const actions = parts.flatMap((part) => part.actions.filter(({ by }) => !by));
  // A block of no given size balances no moments, so then neither does the whole.
  const hasBareBlock = system.layout.contacts.some(
    ({ on, against }) => on.kind === 'point' || against?.kind === 'point',
  );
  const origin = actions.find(({ cause }) => cause.kind === 'reaction')?.at ?? { x: 0, y: 0 };
  const whole = balancesOf({ kind: hasBareBlock ? 'pin' : 'body', name: '', origin, actions }, system.layout.extent);
  return [...byPart.values(), whole.map(({ equation }) => equation), ...assumed.map((equation) => [equation])].map(
    groupOf,
  );
}

const coefficientOf = ({ terms }: Linear, variable: number): number => terms.get(variable) ?? 0;

/** The equations that are left when a variable is eliminated. */
function without(equations: readonly Linear[], variable: number): readonly Linear[] {
  const size = (equation: Linear): number => Math.abs(coefficientOf(equation, variable));
  const [pivot] = equations.toSorted((a, b) => size(b) - size(a));
  if (!pivot || size(pivot) < NOISE) return equations;
  const others = equations.filter((equation) => equation !== pivot);
  return others.map((equation) =>
    added(equation, pivot, -coefficientOf(equation, variable) / coefficientOf(pivot, variable)),
  );
}

/** The error in `target` by each equation that is left without the `eliminated`. Other variables count as right. */
function solveFor(target: number, { equations }: Group, eliminated: readonly number[], errors: Errors): number[] {
  return eliminated
    .reduce(without, equations)
    .filter((equation) => Math.abs(coefficientOf(equation, target)) > NOISE)
    .map((equation) => {
      const others = [...equation.terms].filter(([variable]) => variable !== target);
      return -sum(others, ([variable, rate]) => rate * (errors.get(variable) ?? 0)) / coefficientOf(equation, target);
    });
}

/** Works outwards from one wrong value, as in the method of joints, through each group that has few enough unknowns. */
export function spreadFrom(source: number, stated: Errors, groups: readonly Group[]): Errors {
  const errors = new Map(stated);
  const groupsWith = new Map<number, Group[]>();
  for (const group of groups) {
    for (const variable of group.variables) groupsWith.set(variable, [...(groupsWith.get(variable) ?? []), group]);
  }
  const reached = [source];
  for (const variable of reached) {
    for (const group of groupsWith.get(variable) ?? []) {
      const open = group.variables.filter((other) => !errors.has(other));
      const found = open.map(
        (target) =>
          solveFor(
            target,
            group,
            open.filter((other) => other !== target),
            errors,
          )[0],
      );
      open.forEach((target, index) => {
        const error = found[index];
        if (error === undefined) return;
        errors.set(target, error);
        reached.push(target);
      });
    }
  }
  return errors;
}

/** The error in `target` by each single equation of a group that holds it, with up to two other unknowns eliminated. */
export function* lastSteps(target: number, errors: Errors, wrong: Errors, groups: readonly Group[]): Generator<number> {
  for (const group of groups) {
    const { equations, variables } = group;
    if (!variables.includes(target) || !variables.some((variable) => variable !== target && errors.get(variable)))
      continue;
    yield* solveFor(target, groupOf(equations.slice(0, 2)), [], errors);
    const others = variables.filter((variable) => variable !== target && !wrong.has(variable));
    const choices =
      equations.length === 2
        ? others.map((one) => [one])
        : others.flatMap((one, i) => others.slice(i + 1).map((two) => [one, two]));
    for (const eliminated of choices) yield* solveFor(target, group, eliminated, errors);
  }
}
