import { CURVE_SAMPLES } from '../numerics/curves.js';
import {
  boundsOf,
  cross,
  distance,
  dot,
  FULL_TURN,
  heading,
  minus,
  plus,
  times,
  withinTurn,
  type Bounds,
  type Vector,
} from '../numerics/plane.js';
import { maximum, type RealFunction } from '../numerics/search.js';
import { steps } from '../numerics/sums.js';

/** A smooth piece of an outline, run through as `t` goes from 0 to 1. */
abstract class Path {
  #bounds?: Bounds;

  /** How many chords follow it closely. */
  abstract readonly chords: number;

  abstract at(t: number): Vector;

  /** The `t` of a point that lies on it, or on its continuation. */
  abstract locate(point: Vector): number;

  /** Zero on the edge and its continuation, and of opposite signs on its two sides: about the distance from it. */
  abstract side(point: Vector): number;

  /** The greatest `direction · point` between two values of `t`. */
  abstract reach(direction: Vector, from: number, to: number): number;

  get bounds(): Bounds {
    return (this.#bounds ??= this.measure());
  }

  /** Points to draw it through, both ends included. */
  trace(): Vector[] {
    return steps(0, 1, this.chords).map((t) => this.at(t));
  }

  protected measure(): Bounds {
    const reach = (x: number, y: number): number => this.reach({ x, y }, 0, 1);
    return { min: { x: -reach(-1, 0), y: -reach(0, -1) }, max: { x: reach(1, 0), y: reach(0, 1) } };
  }
}

export class Segment extends Path {
  readonly kind = 'segment';
  readonly chords = 1;

  constructor(
    readonly from: Vector,
    readonly to: Vector,
  ) {
    super();
  }

  at(t: number): Vector {
    return t === 1 ? this.to : plus(this.from, times(minus(this.to, this.from), t));
  }

  locate(point: Vector): number {
    const run = minus(this.to, this.from);
    return dot(minus(point, this.from), run) / dot(run, run);
  }

  side(point: Vector): number {
    return cross(minus(this.to, this.from), minus(point, this.from)) / distance(this.to, this.from);
  }

  reach(direction: Vector, from: number, to: number): number {
    return Math.max(dot(direction, this.at(from)), dot(direction, this.at(to)));
  }

  protected override measure(): Bounds {
    return boundsOf([this.from, this.to]);
  }
}

/** The points (a cos φ, b sin φ) from `center`, for φ from `start` counter-clockwise through `sweep`. */
export class Arc extends Path {
  readonly kind = 'arc';
  readonly chords: number;

  constructor(
    readonly center: Vector,
    readonly a: number,
    readonly b: number,
    readonly start: number,
    readonly sweep: number,
  ) {
    super();
    this.chords = Math.max(4, Math.ceil((CURVE_SAMPLES * sweep) / FULL_TURN));
  }

  at(t: number): Vector {
    const { x, y } = heading(this.start + t * this.sweep);
    return { x: this.center.x + this.a * x, y: this.center.y + this.b * y };
  }

  locate({ x, y }: Vector): number {
    return this.locateAngle(Math.atan2((y - this.center.y) / this.b, (x - this.center.x) / this.a));
  }

  side({ x, y }: Vector): number {
    const { center, a, b } = this;
    return (Math.sqrt(((x - center.x) / a) ** 2 + ((y - center.y) / b) ** 2) - 1) * Math.min(a, b);
  }

  reach(direction: Vector, from: number, to: number): number {
    const [x, y] = [this.a * direction.x, this.b * direction.y];
    const peak = this.locateAngle(Math.atan2(y, x));
    if (peak >= from && peak <= to) return dot(direction, this.center) + Math.hypot(x, y);
    return Math.max(dot(direction, this.at(from)), dot(direction, this.at(to)));
  }

  private locateAngle(angle: number): number {
    return withinTurn(angle - this.start) / this.sweep;
  }
}

/** The point that is `along` one axis and `across` it. */
export function pointOn(axis: 'x' | 'y', along: number, across: number): Vector {
  return axis === 'x' ? { x: along, y: across } : { x: across, y: along };
}

/** The graph of a function of the coordinate `axis`, from `from` to `to`, which may run either way. */
export class Graph extends Path {
  readonly kind = 'graph';
  readonly chords = CURVE_SAMPLES;

  constructor(
    readonly axis: 'x' | 'y',
    readonly from: number,
    readonly to: number,
    readonly height: RealFunction,
  ) {
    super();
  }

  /** Equal steps of `t` crowd towards the ends, where a vertical tangent may be. */
  at(t: number): Vector {
    const along = t === 1 ? this.to : this.from + (this.to - this.from) * Math.sin((t * Math.PI) / 2) ** 2;
    return pointOn(this.axis, along, this.height(along));
  }

  locate(point: Vector): number {
    const share = (point[this.axis] - this.from) / (this.to - this.from);
    return (2 / Math.PI) * Math.asin(Math.sqrt(Math.min(1, Math.max(0, share))));
  }

  side(point: Vector): number {
    return point[this.axis === 'x' ? 'y' : 'x'] - this.height(point[this.axis]);
  }

  reach(direction: Vector, from: number, to: number): number {
    const reach: RealFunction = (t) => dot(direction, this.at(t));
    const isAlong = direction[this.axis === 'x' ? 'y' : 'x'] === 0;
    return isAlong ? Math.max(reach(from), reach(to)) : maximum(reach, from, to, this.chords);
  }
}

export type Edge = Segment | Arc | Graph;
