import { net, snap, sum } from './sums.js';

export interface Vector3 {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

export type Axis3 = keyof Vector3;

export const AXES: readonly Axis3[] = ['x', 'y', 'z'];
export const ORIGIN3: Vector3 = { x: 0, y: 0, z: 0 };

/** The two axes that follow each one in the order x, y, z, x: those of the plane square to it. */
export const ACROSS = { x: ['y', 'z'], y: ['z', 'x'], z: ['x', 'y'] } as const;

export const vector3 = ([x = 0, y = 0, z = 0]: readonly number[]): Vector3 => ({ x, y, z });
export const byAxis = (of: (axis: Axis3) => number): Vector3 => ({ x: of('x'), y: of('y'), z: of('z') });
export const minus3 = (a: Vector3, b: Vector3): Vector3 => ({ x: a.x - b.x, y: a.y - b.y, z: a.z - b.z });
export const dot3 = (a: Vector3, b: Vector3): number => a.x * b.x + a.y * b.y + a.z * b.z;
export const norm3 = (a: Vector3): number => Math.sqrt(dot3(a, a));
export const distance3 = (a: Vector3, b: Vector3): number => norm3(minus3(a, b));

/** `start` + `direction` × `amount`. */
export function advance(start: Vector3, direction: Vector3, amount: number): Vector3 {
  return { x: start.x + direction.x * amount, y: start.y + direction.y * amount, z: start.z + direction.z * amount };
}

export const unit3 = (a: Vector3): Vector3 => byAxis((axis) => a[axis] / norm3(a));

export function cross3(a: Vector3, b: Vector3): Vector3 {
  return { x: a.y * b.z - a.z * b.y, y: a.z * b.x - a.x * b.z, z: a.x * b.y - a.y * b.x };
}

/** The point that is (u, v) in the plane square to `axis`, and `along` that axis. */
export function inPlane(axis: Axis3, u: number, v: number, along: number): Vector3 {
  if (axis === 'z') return { x: u, y: v, z: along };
  return axis === 'x' ? { x: along, y: u, z: v } : { x: v, y: along, z: u };
}

export interface Box {
  readonly min: Vector3;
  readonly max: Vector3;
}

export function boxOf(points: readonly Vector3[]): Box {
  return {
    min: byAxis((axis) => Math.min(...points.map((point) => point[axis]))),
    max: byAxis((axis) => Math.max(...points.map((point) => point[axis]))),
  };
}

/** What two boxes share. If they are apart, its `min` exceeds its `max` along some axis. */
export function commonBox(a: Box, b: Box): Box {
  return {
    min: byAxis((axis) => Math.max(a.min[axis], b.min[axis])),
    max: byAxis((axis) => Math.min(a.max[axis], b.max[axis])),
  };
}

export const narrowest = ({ min, max }: Box): number => Math.min(max.x - min.x, max.y - min.y, max.z - min.z);

interface Placed {
  readonly centroid: Vector3;
  readonly box: Box;
}

/** A length typical of some parts and of the distances between them. */
export function sizeOfParts(parts: readonly Placed[]): number {
  const base = parts[0]?.centroid ?? ORIGIN3;
  return sum(parts, ({ box, centroid }) => distance3(box.min, box.max) + distance3(centroid, base)) / parts.length;
}

/** Σ w r / Σ w. Arms are measured from one of the parts, so that nothing cancels far from the origin. */
export function weightedCentre<Part extends Placed>(parts: readonly Part[], weight: (part: Part) => number): Vector3 {
  const base = parts[0]?.centroid ?? ORIGIN3;
  const [total, size] = [sum(parts, weight), sizeOfParts(parts)];
  return byAxis((axis) => {
    const moment = net(parts, (part) => weight(part) * (part.centroid[axis] - base[axis]));
    return snap(base[axis] + moment / total, size);
  });
}
