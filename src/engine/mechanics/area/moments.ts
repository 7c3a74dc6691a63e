import { cos, sin } from '../../expressions/arithmetic.js';
import type { Vector } from '../numerics/plane.js';
import { net, snap } from '../numerics/sums.js';

/** ∫y² dA, ∫x² dA and +∫xy dA. */
export interface SecondMoments {
  readonly Ix: number;
  readonly Iy: number;
  readonly Ixy: number;
}

/** An area on its own. A value that a `given` part leaves out is NaN, and so is whatever depends on it. */
export interface AreaProperties {
  readonly area: number;
  readonly centroid: Vector;
  /** About axes through the centroid, parallel to x and y. */
  readonly moments: SecondMoments;
}

/** A product that is zero if either factor is, even if the other is unknown. */
export const product = (a: number, b: number): number => (a === 0 || b === 0 ? 0 : a * b);

const total = (...terms: number[]): number => net(terms, (term) => term);

/** Parallel-axis theorem: second moments about axes that lie `offset` from the centroid. */
export function shiftAxes({ Ix, Iy, Ixy }: SecondMoments, area: number, { x, y }: Vector): SecondMoments {
  return {
    Ix: Ix + product(area, y * y),
    Iy: Iy + product(area, x * x),
    Ixy: total(Ixy, product(area, product(x, y))),
  };
}

/** Second moments about axes turned counter-clockwise by `angle`, at the same origin. */
export function turnAxes(moments: SecondMoments, angle: number): SecondMoments {
  if (angle === 0) return moments;
  const { Ix, Iy, Ixy } = moments;
  const [c, s] = [cos(angle), sin(angle)];
  return {
    Ix: product(Ix, c * c) + product(Iy, s * s) - 2 * Ixy * s * c,
    Iy: product(Ix, s * s) + product(Iy, c * c) + 2 * Ixy * s * c,
    Ixy: total(product(Ix, s * c), -product(Iy, s * c), Ixy * cos(2 * angle)),
  };
}

export interface MohrCircle {
  readonly center: number;
  readonly radius: number;
  readonly Imax: number;
  readonly Imin: number;
  /** Counter-clockwise from x to the axis of `Imax`, in (−90°, 90°]. Zero where every axis is principal. */
  readonly thetaP: number;
}

/** `Imin` comes from the determinant, since centre minus radius loses every figure for a slender or distant area. */
export function mohrCircle({ Ix, Iy, Ixy }: SecondMoments, determinant = Ix * Iy - Ixy * Ixy): MohrCircle {
  const center = (Ix + Iy) / 2;
  const half = snap((Ix - Iy) / 2, center);
  const radius = Math.hypot(half, Ixy);
  const Imax = center + radius;
  return { center, radius, Imax, Imin: determinant / Imax, thetaP: Math.atan2(0 - Ixy, half) / 2 };
}
