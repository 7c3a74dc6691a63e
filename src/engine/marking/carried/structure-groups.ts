import type { Equilibrium } from '../../mechanics/structure/equilibrium/equilibrium.js';
import { balancesOf, type Part } from '../../mechanics/structure/equilibrium/free-bodies.js';
import type { Linear } from '../../mechanics/structure/equilibrium/linear.js';

/** Equations that a student writes together: those of a joint, a body or the whole, or one such as F = μN. */
export interface Group {
  readonly variables: readonly number[];
  /** The coefficients of each equation, in the order of the variables. */
  readonly rows: readonly (readonly number[])[];
}

const made = new WeakMap<Equilibrium, Groups>();

/** The groups of one state, which every wrong answer of a submission shares. */
export class Groups {
  private readonly byVariable: Group[][];

  private constructor(state: Equilibrium) {
    this.byVariable = state.system.bodies.unknowns.map(() => []);
    for (const equations of equationsOf(state)) {
      const variables: number[] = [];
      for (const { terms } of equations)
        for (const variable of terms.keys()) if (!variables.includes(variable)) variables.push(variable);
      const group = {
        variables,
        rows: equations.map(({ terms }) => variables.map((variable) => terms.get(variable) ?? 0)),
      };
      for (const variable of variables) this.byVariable[variable]?.push(group);
    }
  }

  static of(state: Equilibrium): Groups {
    const groups = made.get(state) ?? new Groups(state);
    made.set(state, groups);
    return groups;
  }

  holding(variable: number): readonly Group[] {
    return this.byVariable[variable] ?? [];
  }
}

function equationsOf({ system, assumed }: Equilibrium): Linear[][] {
  const { parts } = system.bodies;
  const byPart = new Map<Part, Linear[]>(parts.map((part) => [part, []]));
  for (const { part, equation } of system.balances) byPart.get(part)?.push(equation);
  // Errors obey the equations with the known loads taken away.
  const actions = parts.flatMap((part) =>
    part.actions.filter(({ by, force, couple }) => !by && force.terms.size + couple.terms.size > 0),
  );
  // A block of no given size balances no moments, so then neither does the whole.
  const hasBareBlock = system.layout.contacts.some(
    ({ on, against }) => on.kind === 'point' || against?.kind === 'point',
  );
  const origin = actions.find(({ cause }) => cause.kind === 'reaction')?.at ?? { x: 0, y: 0 };
  const whole = balancesOf({ kind: hasBareBlock ? 'pin' : 'body', name: '', origin, actions }, system.layout.extent);
  return [...byPart.values(), whole.map(({ equation }) => equation), ...assumed.map((equation) => [equation])];
}
