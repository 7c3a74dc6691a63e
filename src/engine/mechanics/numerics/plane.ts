import { cos, sin } from '../../expressions/arithmetic.js';

export interface Vector {
  readonly x: number;
  readonly y: number;
}

export const ORIGIN: Vector = { x: 0, y: 0 };
export const FULL_TURN = 2 * Math.PI;

export const vector = ([x, y]: readonly [number, number]): Vector => ({ x, y });
export const plus = (a: Vector, b: Vector): Vector => ({ x: a.x + b.x, y: a.y + b.y });
export const minus = (a: Vector, b: Vector): Vector => ({ x: a.x - b.x, y: a.y - b.y });
export const times = (a: Vector, factor: number): Vector => ({ x: a.x * factor, y: a.y * factor });
export const dot = (a: Vector, b: Vector): number => a.x * b.x + a.y * b.y;
export const cross = (a: Vector, b: Vector): number => a.x * b.y - a.y * b.x;
export const norm = (a: Vector): number => Math.sqrt(dot(a, a));
export const distance = (a: Vector, b: Vector): number => norm(minus(a, b));

/** The unit vector at an angle counter-clockwise from +x: exact at quarter turns. */
export const heading = (angle: number): Vector => ({ x: cos(angle), y: sin(angle) });

/** Turns a vector counter-clockwise. */
export function rotate(a: Vector, angle: number): Vector {
  if (angle === 0) return a;
  const { x: c, y: s } = heading(angle);
  return { x: a.x * c - a.y * s, y: a.x * s + a.y * c };
}

/** The same direction, as an angle in [0, 2π). */
export const withinTurn = (angle: number): number => angle - FULL_TURN * Math.floor(angle / FULL_TURN);

export interface Bounds {
  readonly min: Vector;
  readonly max: Vector;
}

export function boundsOf(points: readonly Vector[]): Bounds {
  const min = { x: Infinity, y: Infinity };
  const max = { x: -Infinity, y: -Infinity };
  for (const { x, y } of points) {
    min.x = Math.min(min.x, x);
    min.y = Math.min(min.y, y);
    max.x = Math.max(max.x, x);
    max.y = Math.max(max.y, y);
  }
  return { min, max };
}

/** How deep two boxes reach into each other: zero if they touch, negative if they are apart. */
export function penetration(a: Bounds, b: Bounds): number {
  return Math.min(a.max.x - b.min.x, b.max.x - a.min.x, a.max.y - b.min.y, b.max.y - a.min.y);
}
