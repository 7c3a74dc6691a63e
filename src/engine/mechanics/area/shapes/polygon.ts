import * as z from 'zod';
import { message } from '../../../messages/message.js';
import { Refusal } from '../../../messages/refusal.js';
import { position, type Resolved } from '../../fields.js';
import { hole, MOST_PARTS } from '../../geometry/fields.js';
import { boundsOf, cross, distance, minus, ORIGIN, plus, times, vector, type Vector } from '../../numerics/plane.js';
import { NOISE, snap, sum } from '../../numerics/sums.js';
import type { Segment } from '../edges.js';
import type { SecondMoments } from '../moments.js';
import { Outline, sidesOf, windingNumber, type Shape } from '../outline.js';

export const polygonSchema = z.strictObject({
  shape: z.literal('polygon').describe('A triangle, or any other figure with straight sides.'),
  vertices: z.array(position).min(3).max(MOST_PARTS).describe('The corners, clockwise or counter-clockwise.'),
  hole,
});

/** A triangle from a chosen point to one side, with its signed area. Sums over these are Green's theorem. */
interface Wedge {
  readonly p: Vector;
  readonly q: Vector;
  readonly area: number;
}

function wedgesFrom(apex: Vector, sides: readonly Segment[]): Wedge[] {
  return sides.map(({ from, to }) => {
    const [p, q] = [minus(from, apex), minus(to, apex)];
    return { p, q, area: cross(p, q) / 2 };
  });
}

export function polygon(spec: Resolved<z.output<typeof polygonSchema>>): Shape {
  const vertices = spec.vertices.map(vector);
  const { min, max } = boundsOf(vertices);
  const size = distance(min, max);
  const sides = sidesOf(vertices).filter(({ from, to }) => distance(from, to) > NOISE * size);
  const apex = vertices[0] ?? ORIGIN;
  const wedges = wedgesFrom(apex, sides);
  const signedArea = sum(wedges, ({ area }) => area);
  if (snap(signedArea, size ** 2) === 0) {
    const isFlat = wedges.every(({ area }) => snap(area, size ** 2) === 0);
    throw new Refusal(message(isFlat ? 'area.flatPolygon' : 'area.cancellingPolygon'), ['vertices']);
  }
  const moment = wedges.reduce((total, { p, q, area }) => plus(total, times(plus(p, q), area / 3)), ORIGIN);
  const centroid = plus(apex, times(moment, 1 / signedArea));
  const sense = Math.sign(signedArea);
  return {
    area: Math.abs(signedArea),
    centroid,
    moments: secondMoments(wedgesFrom(centroid, sides), sense),
    outline: new Outline([sides], (point) => sense * windingNumber(sides, point), sides.length > 3),
  };
}

function secondMoments(wedges: readonly Wedge[], sense: number): SecondMoments {
  const integral = (u: keyof Vector, v: keyof Vector): number =>
    sense *
    sum(wedges, ({ p, q, area }) => (area * (2 * p[u] * p[v] + p[u] * q[v] + q[u] * p[v] + 2 * q[u] * q[v])) / 12);
  const [Ix, Iy] = [integral('y', 'y'), integral('x', 'x')];
  return { Ix, Iy, Ixy: snap(integral('x', 'y'), Math.sqrt(Ix * Iy)) };
}
