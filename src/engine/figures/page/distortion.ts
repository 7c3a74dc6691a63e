import { boundsOf, type Vector } from '../../mechanics/numerics/plane.js';
import { pairs } from '../../mechanics/numerics/sums.js';
import { fitView, leastGap, type Room, type View } from './view.js';

/** A graph that is this many times longer than it is wide has no shape that the eye can see. */
const SLENDEREST = 9;
const STRETCHED_TO = 2;
/** In pixels: a wall that is thinner than the first is lost in its own outline, and is widened to the second. */
const [THINNEST, WIDENED_TO] = [2.5, 7];

function through(map: (point: Vector) => Vector, points: readonly Vector[], room: Room): View {
  return { ...fitView(points, { room, project: map }), isDistorted: true };
}

/** A view with unequal scales along x and y, if the points are too slender for any other. */
export function stretchedView(points: readonly Vector[], room: Room): View | undefined {
  const { min, max } = boundsOf(points);
  const aspect = (max.x - min.x) / (max.y - min.y);
  if (!(Math.max(aspect, 1 / aspect) > SLENDEREST && aspect > 0 && aspect < Infinity)) return undefined;
  const stretch = aspect > 1 ? aspect / STRETCHED_TO : aspect * STRETCHED_TO;
  return through(({ x, y }) => ({ x, y: y * stretch }), points, room);
}

/**
 * A view that widens the thin walls of a body with level and upright sides, if `scale` would lose them. Every gap
 * between corners is raised to one power, so equal gaps stay equal and the larger of two stays the larger.
 */
export function widenedView(corners: readonly Vector[], scale: number, room: Room): View | undefined {
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  const thinnest = Math.min(leastGap(xs), leastGap(ys));
  if (!(thinnest * scale < THINNEST)) return undefined;
  const { min, max } = boundsOf(corners);
  const longest = Math.max(max.x - min.x, max.y - min.y);
  const power = Math.log(WIDENED_TO / room.height) / Math.log(thinnest / longest);
  const widen = (gap: number): number => (gap < thinnest / 2 ? gap : longest * (gap / longest) ** power);
  const [alongX, alongY] = [remeasured(xs, widen), remeasured(ys, widen)];
  return through(({ x, y }) => ({ x: alongX(x), y: alongY(y) }), corners, room);
}

/** Where a place falls once each gap between `stations` has a new size. */
function remeasured(stations: readonly number[], resize: (gap: number) => number): (place: number) => number {
  const sorted = [...new Set(stations)].sort((a, b) => a - b);
  const gaps = pairs(sorted);
  return (place) =>
    gaps.reduce((moved, [from, to]) => {
      const passed = Math.min(1, Math.max(0, (place - from) / (to - from)));
      return moved + passed * (resize(to - from) - (to - from));
    }, place);
}
