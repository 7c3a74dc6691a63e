import { cross, dot, minus, type Vector } from '../../mechanics/numerics/plane.js';
import { sum } from '../../mechanics/numerics/sums.js';
import { between, distanceToSegment, sidesOf } from './geometry.js';

/** Positive if the corners run counter-clockwise. */
export function signedArea(corners: readonly Vector[]): number {
  const [base = { x: 0, y: 0 }] = corners;
  return sum(sidesOf(corners, true), ([a, b]) => cross(minus(a, base), minus(b, base))) / 2;
}

/** Whether some loops, taken together, wind round a point. */
export function encloses(loops: readonly (readonly Vector[])[], { x, y }: Vector): boolean {
  let turns = 0;
  for (const loop of loops) {
    let from = loop.at(-1);
    for (const to of loop) {
      if (from && from.y > y !== to.y > y && from.x + ((y - from.y) / (to.y - from.y)) * (to.x - from.x) > x) {
        turns += to.y > y ? 1 : -1;
      }
      from = to;
    }
  }
  return turns !== 0;
}

/** What is left of a convex polygon once all beyond `point`, in the direction `outward`, is cut off. */
export function cutAt(corners: readonly Vector[], point: Vector, outward: Vector): Vector[] {
  return sidesOf(corners, true).flatMap(([from, to]) => {
    const [a, b] = [dot(minus(from, point), outward), dot(minus(to, point), outward)];
    return [...(a <= 0 ? [from] : []), ...(a * b < 0 ? [between(from, to, a / (a - b))] : [])];
  });
}

export function convexHull(points: readonly Vector[]): Vector[] {
  const half = (sorted: readonly Vector[]): Vector[] => {
    const chain: Vector[] = [];
    for (const point of sorted) {
      for (
        let [a, b] = chain.slice(-2);
        a && b && cross(minus(b, a), minus(point, a)) <= 1e-9;
        [a, b] = chain.slice(-2)
      ) {
        chain.pop();
      }
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  const sorted = points.toSorted((a, b) => a.x - b.x || a.y - b.y);
  return [...half(sorted), ...half(sorted.toReversed())];
}

/** Leaves out the points that lie within `slack` of the line that remains (Douglas and Peucker). */
export function simplified(points: readonly Vector[], slack: number): Vector[] {
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last || points.length < 3) return [...points];
  const gaps = points.map((point) => distanceToSegment(point, [first, last]));
  const widest = gaps.reduce((a, b) => Math.max(a, b));
  if (!(widest > slack)) return [first, last];
  const index = gaps.indexOf(widest);
  return [...simplified(points.slice(0, index + 1), slack).slice(0, -1), ...simplified(points.slice(index), slack)];
}
