import { largestSize } from '../equilibrium/elimination.js';
import type { Equilibrium } from '../equilibrium/equilibrium.js';
import type { Linear } from '../equilibrium/linear.js';

/** The largest force or moment that any of these fixes. If all are zero, the loads still give a scale. */
export function largestResult(all: readonly Equilibrium[], kind: 'force' | 'moment'): number {
  const largest = largestSize(all.flatMap((state) => (kind === 'force' ? forcesIn(state) : momentsIn(state))));
  return (
    largest || largestSize(all.map(({ system }) => system.scales.load * (kind === 'force' ? 1 : system.layout.extent)))
  );
}

function forcesIn({ system, states }: Equilibrium): number[] {
  const valueOf = (form: Linear): number => states.valueOf(form) ?? 0;
  const contacts = [...system.contacts.values()].flatMap(({ normal, friction }) => [normal, friction]);
  const vectors = [...system.reactions.values(), ...system.pinForces.values()];
  return [
    ...[...system.members.values(), ...[...system.tensions.values()].flat(), ...contacts].map(valueOf),
    ...vectors.map(({ x, y }) => Math.hypot(valueOf(x), valueOf(y))),
  ];
}

function momentsIn({ system, states }: Equilibrium): number[] {
  return [...system.reactions.values()].map(({ moment }) => states.valueOf(moment) ?? 0);
}
