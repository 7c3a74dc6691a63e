import {
  boundsOf,
  cross,
  dot,
  heading,
  minus,
  norm,
  plus,
  times,
  type Bounds,
  type Vector,
} from '../../mechanics/numerics/plane.js';
import { pairs, steps, sum } from '../../mechanics/numerics/sums.js';

export const RIGHT: Vector = { x: 1, y: 0 };
export const UP: Vector = { x: 0, y: 1 };
export const LEFT: Vector = { x: -1, y: 0 };
export const DOWN: Vector = { x: 0, y: -1 };
export const DEGREES = Math.PI / 180;

export type Segment = readonly [Vector, Vector];

/** Along +x if the vector has no length. */
export const unit = (a: Vector): Vector => (norm(a) > 0 ? times(a, 1 / norm(a)) : RIGHT);
export const towards = (from: Vector, to: Vector): Vector => unit(minus(to, from));
export const opposite = (a: Vector): Vector => times(a, -1);
/** A quarter turn counter-clockwise. */
export const leftOf = ({ x, y }: Vector): Vector => ({ x: -y, y: x });
export const step = (from: Vector, direction: Vector, length: number): Vector => plus(from, times(direction, length));
export const between = (a: Vector, b: Vector, share = 0.5): Vector => step(a, minus(b, a), share);
export const bearing = ({ x, y }: Vector): number => Math.atan2(y, x);
/** The signed angle from one direction to another, within a half turn. */
export const turnBetween = (a: Vector, b: Vector): number => Math.atan2(cross(a, b), dot(a, b));
export const areParallel = (a: Vector, b: Vector): boolean => Math.abs(cross(unit(a), unit(b))) < 1e-6;
export const isOblique = (a: Vector): boolean => !areParallel(a, RIGHT) && !areParallel(a, UP);
export const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

export function meanOf(points: readonly Vector[]): Vector {
  return { x: sum(points, ({ x }) => x) / points.length, y: sum(points, ({ y }) => y) / points.length };
}

/** Places points given along `along` and to its left, from `origin`. */
export function frameAt(origin: Vector, along: Vector): (u: number, v: number) => Vector {
  return (u, v) => step(step(origin, along, u), leftOf(along), v);
}

export function arcPoints(center: Vector, radius: number, start: number, sweep: number): Vector[] {
  const chords = Math.ceil(Math.abs(sweep) * Math.sqrt(Math.min(radius, 1000)) * 1.2) + 1;
  return steps(start, start + sweep, chords).map((angle) => step(center, heading(angle), radius));
}

export function sidesOf(points: readonly Vector[], closed: boolean): Segment[] {
  return pairs(closed ? [...points, ...points.slice(0, 1)] : points);
}

export function cornersOf({ min, max }: Bounds): Vector[] {
  return [min, { x: max.x, y: min.y }, max, { x: min.x, y: max.y }];
}

export function grown({ min, max }: Bounds, margin: number): Bounds {
  return { min: { x: min.x - margin, y: min.y - margin }, max: { x: max.x + margin, y: max.y + margin } };
}

export function centerOf(points: readonly Vector[]): Vector {
  const { min, max } = boundsOf(points);
  return between(min, max);
}

export function distanceToSegment(point: Vector, [from, to]: Segment): number {
  const run = minus(to, from);
  const share = clamp(dot(minus(point, from), run) / (dot(run, run) || 1), 0, 1);
  return norm(minus(point, step(from, run, share)));
}

/** The shares of a segment between which it is inside a box, if it ever is. */
export function spanInside([from, to]: Segment, box: Bounds): readonly [number, number] | undefined {
  let [enters, leaves] = [0, 1];
  for (const axis of ['x', 'y'] as const) {
    const run = to[axis] - from[axis] || 1e-12;
    const [a, b] = [(box.min[axis] - from[axis]) / run, (box.max[axis] - from[axis]) / run];
    enters = Math.max(enters, Math.min(a, b));
    leaves = Math.min(leaves, Math.max(a, b));
  }
  return enters <= leaves ? [enters, leaves] : undefined;
}

/** How far along `direction` from `from` a line through `point` along `other` is met. */
export function meeting(from: Vector, direction: Vector, point: Vector, other: Vector): number {
  return cross(minus(point, from), other) / cross(direction, other);
}

/** The item with the least score; the first of any that tie. */
export function least<T>(items: Iterable<T>, score: (item: T) => number): T | undefined {
  let best: { item: T; score: number } | undefined;
  for (const item of items) {
    const own = score(item);
    if (!best || own < best.score - 1e-9) best = { item, score: own };
  }
  return best?.item;
}
