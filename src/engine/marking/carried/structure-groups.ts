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

/** A body with the pins that no other body shares, and the pulleys on those, as a course isolates it. */
function withItsPins(body: Part): Part[] {
  const joinedTo = ({ actions }: Part): Part[] =>
    actions.flatMap(({ cause, by }) => (cause.kind === 'pin' && by ? [by] : []));
  const pins = joinedTo(body).filter((pin) => joinedTo(pin).every((part) => part === body || part.kind !== 'body'));
  return [...new Set([body, ...pins, ...pins.flatMap(joinedTo)])];
}

function equationsOf({ system, assumed }: Equilibrium): Linear[][] {
  const { parts } = system.bodies;
  const together = (inside: readonly Part[], turns: boolean): Linear[] => {
    const members = new Set<Part | undefined>(inside);
    // Errors obey the equations with the known loads taken away.
    const actions = inside.flatMap((part) =>
      part.actions.filter(({ by, force, couple }) => !members.has(by) && force.terms.size + couple.terms.size > 0),
    );
    const origin = actions.find(({ cause }) => cause.kind === 'reaction')?.at ?? { x: 0, y: 0 };
    const balances = balancesOf({ kind: turns ? 'body' : 'pin', name: '', origin, actions }, system.layout.extent);
    return balances.map(({ equation }) => equation);
  };
  const byPart = new Map<Part, Linear[]>(parts.map((part) => [part, []]));
  for (const { part, equation } of system.balances) byPart.get(part)?.push(equation);
  // A block of no given size balances no moments, so then neither does the whole.
  const hasBareBlock = system.layout.contacts.some(
    ({ on, against }) => on.kind === 'point' || against?.kind === 'point',
  );
  return [
    ...parts.filter(({ kind }) => kind === 'body').map((body) => together(withItsPins(body), true)),
    ...byPart.values(),
    together(parts, !hasBareBlock),
    ...assumed.map((equation) => [equation]),
  ];
}
