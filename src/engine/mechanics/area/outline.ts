import { boundsOf, type Bounds, type Vector } from '../numerics/plane.js';
import { Segment, type Edge } from './edges.js';
import type { AreaProperties } from './moments.js';

/** Where a shape lies. */
export class Outline {
  #bounds?: Bounds;

  constructor(
    /** Closed chains of edges, each starting where the one before it ends. */
    readonly loops: readonly (readonly Edge[])[],
    /** How many times the shape covers a point: 1 inside and 0 outside, unless it crosses itself. */
    readonly cover: (point: Vector) => number,
    readonly mayCrossItself = false,
  ) {}

  get edges(): readonly Edge[] {
    return this.loops.length === 1 && this.loops[0] ? this.loops[0] : this.loops.flat();
  }

  get bounds(): Bounds {
    if (this.#bounds) return this.#bounds;
    const corners: Vector[] = [];
    for (const { bounds } of this.edges) corners.push(bounds.min, bounds.max);
    return (this.#bounds = boundsOf(corners));
  }
}

/** One shape, before it is added or subtracted. A `given` one has no outline. */
export interface Shape extends AreaProperties {
  readonly outline?: Outline;
}

export function sidesOf(vertices: readonly Vector[]): Segment[] {
  return vertices.map((vertex, index) => new Segment(vertex, vertices[(index + 1) % vertices.length] ?? vertex));
}

/** How many times a closed chain of sides runs counter-clockwise round a point. */
export function windingNumber(sides: readonly Segment[], point: Vector): number {
  let turns = 0;
  for (const side of sides) {
    const rises = side.to.y > point.y;
    if (side.from.y > point.y !== rises && side.side(point) > 0 === rises) turns += rises ? 1 : -1;
  }
  return turns;
}
