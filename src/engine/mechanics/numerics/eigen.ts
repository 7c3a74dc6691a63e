import { AXES, byAxis, type Axis3, type Vector3 } from './space.js';
import { snap } from './sums.js';

export type Matrix3 = Record<Axis3, Record<Axis3, number>>;

export interface Eigenpair {
  readonly value: number;
  readonly vector: Vector3;
}

const PLANES = [
  ['x', 'y'],
  ['y', 'z'],
  ['z', 'x'],
] as const;

/** Each sweep squares the error, so this is ample. */
const SWEEPS = 8;

/**
 * Eigenvalues of a symmetric matrix, largest first, by Jacobi's rotations. Each unit vector has its largest component
 * positive: the first of them, if some are equal.
 */
export function eigenpairs(matrix: Matrix3): Eigenpair[] {
  const a: Matrix3 = { x: { ...matrix.x }, y: { ...matrix.y }, z: { ...matrix.z } };
  const vectors: Matrix3 = { x: { x: 1, y: 0, z: 0 }, y: { x: 0, y: 1, z: 0 }, z: { x: 0, y: 0, z: 1 } };
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const [p, q] of PLANES) {
      if (a[p][q] === 0) continue;
      const angle = Math.atan((2 * a[p][q]) / (a[p][p] - a[q][q])) / 2;
      const [c, s] = [Math.cos(angle), Math.sin(angle)];
      const turn = (u: number, v: number): [number, number] => [c * u + s * v, c * v - s * u];
      for (const k of AXES) [a[p][k], a[q][k]] = turn(a[p][k], a[q][k]);
      for (const k of AXES) [a[k][p], a[k][q]] = turn(a[k][p], a[k][q]);
      for (const k of AXES) [vectors[p][k], vectors[q][k]] = turn(vectors[p][k], vectors[q][k]);
      a[p][q] = a[q][p] = 0;
    }
  }
  const trace = a.x.x + a.y.y + a.z.z;
  return AXES.map((k) => ({ value: snap(a[k][k], trace, 1e-14), vector: oriented(vectors[k]) })).sort(
    (first, second) => second.value - first.value,
  );
}

function oriented(vector: Vector3): Vector3 {
  const lead = AXES.reduce((best, axis) => (Math.abs(vector[axis]) > Math.abs(vector[best]) + 1e-9 ? axis : best));
  return byAxis((axis) => snap(Math.sign(vector[lead]) * vector[axis], 1));
}
