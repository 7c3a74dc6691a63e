import { cross, distance, times, minus } from '../../numerics/plane.js';
import { lookUp } from '../definition/names.js';
import { NEGLIGIBLE, UP } from '../layout/measures.js';
import type { Layout, Load, Point, Size, Support } from '../layout/types.js';
import { addCables } from './cable-forces.js';
import type { Condition } from './conditions.js';
import { addContacts, type ContactForces } from './contact-forces.js';
import { AXES, balancesOf, FreeBodies, reachOf, sumAlong, type Balance, type Part } from './free-bodies.js';
import { combine, constant, scaled, ZERO, type Linear, type Weighted } from './linear.js';
import type { Scales } from './states.js';

export interface PlaneForce {
  readonly x: Linear;
  readonly y: Linear;
}

export interface Reaction extends PlaneForce {
  readonly moment: Linear;
}

/** A structure as one linear system, with the inequalities that limit it and the forces that results name. */
export interface System {
  readonly layout: Layout;
  readonly bodies: FreeBodies;
  readonly balances: readonly Balance[];
  readonly conditions: readonly Condition[];
  readonly scales: Scales;
  readonly members: ReadonlyMap<string, Linear>;
  readonly reactions: ReadonlyMap<string, Reaction>;
  /** By `BODY.PIN`. */
  readonly pinForces: ReadonlyMap<string, PlaneForce>;
  /** One for each run. */
  readonly tensions: ReadonlyMap<string, readonly Linear[]>;
  readonly contacts: ReadonlyMap<string, ContactForces>;
  readonly unknownLoads: ReadonlyMap<string, Linear>;
}

/** `alter` may change the forces on the parts before their equations are written. */
export function assemble(layout: Layout, alter?: (bodies: FreeBodies) => void): System {
  const bodies = new FreeBodies(layout);
  const conditions: Condition[] = [];
  const forces = {
    members: addMembers(bodies),
    reactions: addSupports(bodies),
    pinForces: addPins(bodies),
    tensions: addCables(bodies, conditions),
    contacts: addContacts(bodies, conditions),
    unknownLoads: addLoads(bodies),
  };
  alter?.(bodies);
  const reaches = new Map(bodies.parts.map((part) => [part, usableReach(part, layout.extent)]));
  const balances = [...reaches].flatMap(([part, reach]) => balancesOf(part, reach));
  return { layout, bodies, balances, conditions, scales: scalesOf(bodies, reaches), ...forces };
}

function usableReach(part: Part, extent: number): number {
  const reach = part.kind === 'pin' ? 0 : reachOf(part);
  // A reach that is tiny beside the structure would magnify the rounding error in its coordinates.
  return reach > NEGLIGIBLE * extent ? Math.max(reach, 1e-4 * extent) : extent;
}

function addMembers(bodies: FreeBodies): System['members'] {
  const forces = bodies.layout.members.map((member) => {
    const { name, from, to } = member;
    const cause = { kind: 'member', member } as const;
    const force = bodies.declare(cause);
    const direction = times(minus(to, from), 1 / distance(from, to));
    bodies.push(bodies.pin(from), { cause, by: bodies.pin(to), at: from, direction, force }, to);
    return [name, force] as const;
  });
  return new Map(forces);
}

/** A drum that is fixed to the ground holds its centre, whether or not a support is written there. */
function supportsOf({ supports, pulleys }: Layout): Support[] {
  const byPoint = new Map(supports.map((support) => [support.at, support]));
  for (const { mount, at } of pulleys) {
    if (mount === 'ground' && byPoint.get(at)?.type !== 'fixed') byPoint.set(at, { type: 'pin', at, normal: UP });
  }
  return [...byPoint.values()];
}

function addSupports(bodies: FreeBodies): System['reactions'] {
  const reactions = supportsOf(bodies.layout).map((support) => {
    const { type, at, normal, clamps } = support;
    const actions = (type === 'roller' ? (['normal'] as const) : (['x', 'y'] as const)).map((axis) => {
      const cause = { kind: 'reaction', support, axis } as const;
      return {
        cause,
        at,
        direction: axis === 'normal' ? normal : AXES[axis],
        force: bodies.declare(cause),
        couple: ZERO,
      };
    });
    bodies.pin(at).actions.push(...actions);
    const moments = holdDrums(bodies, at);
    if (clamps !== undefined) {
      const cause = { kind: 'reaction', support, axis: 'moment' } as const;
      const couple = bodies.declare(cause);
      bodies.twist(bodies.rigid(clamps), cause, at, couple);
      moments.push([1, couple]);
    }
    return [at.name, { x: sumAlong(actions, AXES.x), y: sumAlong(actions, AXES.y), moment: combine(moments) }] as const;
  });
  return new Map(reactions);
}

function holdDrums(bodies: FreeBodies, centre: Point): Weighted[] {
  const drums = bodies.layout.pulleys.filter(({ mount, at }) => mount === 'ground' && at === centre);
  return drums.map((pulley) => {
    const cause = { kind: 'hold', pulley } as const;
    const couple = bodies.declare(cause);
    bodies.twist(bodies.rigid(pulley.name), cause, centre, couple);
    return [1, couple];
  });
}

function addPins(bodies: FreeBodies): System['pinForces'] {
  const join = (on: Part, pin: Point): PlaneForce => {
    const component = (axis: 'x' | 'y'): Linear => {
      const cause = { kind: 'pin', pin, on, axis } as const;
      const force = bodies.declare(cause);
      bodies.push(on, { cause, by: bodies.pin(pin), at: pin, direction: AXES[axis], force });
      return force;
    };
    return { x: component('x'), y: component('y') };
  };
  for (const { name, mount, at } of bodies.layout.pulleys) if (mount !== 'body') join(bodies.rigid(name), at);
  const forces = bodies.layout.bodies.flatMap(({ name, points }) =>
    points.map((pin) => [`${name}.${pin.name}`, join(bodies.rigid(name), pin)] as const),
  );
  return new Map(forces);
}

function addLoads(bodies: FreeBodies): System['unknownLoads'] {
  const unknowns = new Map(bodies.layout.unknowns.map((name) => [name, bodies.declare({ kind: 'load', name })]));
  const formOf = ({ known, perUnknown }: Size): Linear =>
    combine([[1, constant(known)], ...[...perUnknown].map(([name, rate]): Weighted => [rate, lookUp(unknowns, name)])]);
  for (const load of bodies.layout.loads) addLoad(bodies, load, formOf);
  return unknowns;
}

function addLoad(bodies: FreeBodies, cause: Load, formOf: (size: Size) => Linear): void {
  const size = formOf(cause.size);
  if (cause.kind === 'force') {
    bodies.push(bodies.pin(cause.at), { cause, at: cause.at, direction: cause.direction, force: size });
  } else if (cause.kind === 'couple') {
    const part = bodies.rigid(cause.on);
    bodies.twist(part, cause, part.origin, size);
  } else {
    const { from, to, direction, firstMoment } = cause;
    const span = times(minus(to, from), 1 / distance(from, to));
    const couple = scaled(cross(span, direction), formOf(firstMoment));
    bodies.rigid(cause.on).actions.push({ cause, at: from, direction, force: size, couple });
  }
}

/** Each variable is measured by the largest force that one unit of it gives, with a couple as a force at full reach. */
function scalesOf(bodies: FreeBodies, reaches: ReadonlyMap<Part, number>): Scales {
  const effects = bodies.unknowns.map(() => 0);
  let load = 0;
  const note = ({ constant: known, terms }: Linear, weight: number): void => {
    load += Math.abs(known * weight);
    for (const [index, rate] of terms) effects[index] = Math.max(effects[index] ?? 0, Math.abs(rate * weight));
  };
  for (const [{ actions }, reach] of reaches) {
    for (const { force, couple } of actions) {
      note(force, 1);
      note(couple, 1 / reach);
    }
  }
  return { variables: effects.map((effect) => 1 / (effect || 1)), load };
}
