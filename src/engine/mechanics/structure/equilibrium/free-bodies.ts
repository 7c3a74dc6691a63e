import { cross, distance, times, minus, type Vector } from '../../numerics/plane.js';
import { lookUp } from '../definition/names.js';
import { RIGHT, UP } from '../layout/measures.js';
import type { Cable, Contact, Layout, Load, Member, Point, Pulley, Side, Support } from '../layout/types.js';
import { combine, scaled, variable, ZERO, type Linear, type Weighted } from './linear.js';

/** What has equations of its own: two for a pin or bare point, and three for a body or pulley. */
export interface Part {
  readonly kind: 'pin' | 'body' | 'pulley';
  readonly name: string;
  /** Its position, centre or first point. */
  readonly origin: Vector;
  readonly actions: Action[];
}

export type Axis = 'x' | 'y';

/** What a variable of the equations stands for. */
export type Unknown =
  | { readonly kind: 'member'; readonly member: Member }
  | { readonly kind: 'reaction'; readonly support: Support; readonly axis: Axis | 'normal' | 'moment' }
  | { readonly kind: 'pin'; readonly pin: Point; readonly on: Part; readonly axis: Axis }
  /** In one run, and in those after it that only ideal pulleys separate from it. */
  | { readonly kind: 'tension'; readonly cable: Cable; readonly run: number }
  /** `end` says which end of a flat face. */
  | { readonly kind: 'normal'; readonly contact: Contact; readonly end?: Point }
  | { readonly kind: 'friction'; readonly contact: Contact }
  /** The couple that keeps a drum from turning, where no fixed support is written. */
  | { readonly kind: 'hold'; readonly pulley: Pulley }
  | { readonly kind: 'load'; readonly name: string };

/** One arrow of a free-body diagram: a force along a line, a couple, or for a distributed load both. */
export interface Action {
  readonly cause: Unknown | Load;
  /** The part that takes the opposite action; none for the ground and for loads. */
  readonly by?: Part;
  readonly at: Vector;
  readonly direction: Vector;
  readonly force: Linear;
  readonly couple: Linear;
}

/** The parts of a structure, the forces on each, and the variables in which those are linear. */
export class FreeBodies {
  readonly unknowns: Unknown[] = [];
  private readonly partsByKey = new Map<string, Part>();
  private readonly pulleys: ReadonlyMap<string, Pulley>;

  constructor(readonly layout: Layout) {
    this.pulleys = new Map(layout.pulleys.map((pulley) => [pulley.name, pulley]));
    for (const { name, points } of layout.bodies) this.part('body', name, points[0] ?? this.placeOfPinless(name));
  }

  get parts(): Part[] {
    return [...this.partsByKey.values()];
  }

  pin(point: Point): Part {
    return this.part('pin', point.name, point);
  }

  /** A body; or a pulley, which if it is fixed to a body is that body. */
  rigid(name: string): Part {
    const pulley = this.pulleys.get(name);
    if (pulley && pulley.fixedTo === undefined) return this.part('pulley', name, pulley.at);
    return lookUp(this.partsByKey, `body ${pulley?.fixedTo ?? name}`);
  }

  side({ kind, name }: Side): Part {
    return kind === 'body' ? this.rigid(name) : this.pin(lookUp(this.layout.points, name));
  }

  declare(unknown: Unknown): Linear {
    return variable(this.unknowns.push(unknown) - 1);
  }

  /** A force on one part and, if it comes from another, the opposite force on that one at `otherEnd`. */
  push(on: Part, action: Omit<Action, 'couple'>, otherEnd = action.at): void {
    const { cause, by, at, direction, force } = action;
    on.actions.push({ cause, by, at, direction, force, couple: ZERO });
    by?.actions.push({ cause, by: on, at: otherEnd, direction: times(direction, -1), force, couple: ZERO });
  }

  twist(on: Part, cause: Action['cause'], at: Vector, couple: Linear): void {
    on.actions.push({ cause, at, direction: RIGHT, force: ZERO, couple });
  }

  private part(kind: Part['kind'], name: string, origin: Vector): Part {
    const key = `${kind} ${name}`;
    const part = this.partsByKey.get(key) ?? { kind, name, origin, actions: [] };
    this.partsByKey.set(key, part);
    return part;
  }

  private placeOfPinless(body: string): Vector {
    const touching = this.layout.contacts.find(({ on, against }) => on.name === body || against?.name === body);
    return touching?.at[0] ?? { x: 0, y: 0 };
  }
}

export const AXES: Readonly<Record<Axis, Vector>> = { x: RIGHT, y: UP };

export function sumAlong(actions: readonly Action[], { x, y }: Vector): Linear {
  return combine(actions.map(({ direction, force }) => [direction.x * x + direction.y * y, force]));
}

export function sumAbout(actions: readonly Action[], centre: Vector): Linear {
  return combine(
    actions.flatMap(({ at, direction, force, couple }): Weighted[] => [
      [cross(minus(at, centre), direction), force],
      [1, couple],
    ]),
  );
}

/** The longest lever arm on a part; 0 if every force acts at its origin. */
export function reachOf({ origin, actions }: Part): number {
  return actions.reduce((reach, { at }) => Math.max(reach, distance(at, origin)), 0);
}

export interface Balance {
  readonly part: Part;
  readonly sum: Axis | 'moment';
  /** In units of force: moments are divided by the part's reach. */
  readonly equation: Linear;
}

export function balancesOf(part: Part, reach: number): Balance[] {
  const forces = (['x', 'y'] as const).map((sum) => ({ part, sum, equation: sumAlong(part.actions, AXES[sum]) }));
  if (part.kind === 'pin') return forces;
  return [...forces, { part, sum: 'moment', equation: scaled(1 / reach, sumAbout(part.actions, part.origin)) }];
}
