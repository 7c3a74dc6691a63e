import { distance, dot, minus, type Vector } from '../../../mechanics/numerics/plane.js';
import { between, clamp, distanceToSegment, isOblique, least, type Segment } from '../../page/geometry.js';

/** With more points than this, only the first are tried as the ends of the main bar. */
const MOST_ENDS = 24;
/** A body that would need more bars than this is a plate. */
const MOST_BARS = 24;

function nearestOn(point: Vector, [from, to]: Segment): Vector {
  const run = minus(to, from);
  return between(from, to, clamp(dot(minus(point, from), run) / dot(run, run), 0, 1));
}

const awkwardness = ([from, to]: Segment): number => (isOblique(minus(to, from)) ? 1.6 : 1);

/** Straight bars that join some points as a smith would: one main bar, with the rest branching squarely off it. */
export function skeletonOf(points: readonly Vector[], noise: number): Segment[] | undefined {
  const isOn = (point: Vector, bar: Segment): boolean => distanceToSegment(point, bar) <= noise;
  const ends = [...points.slice(0, MOST_ENDS), ...points.slice(-1)];
  const spans = ends
    .flatMap((from, index) => ends.slice(index + 1).map((to): Segment => [from, to]))
    .filter((bar) => distance(...bar) > noise);
  const longest = Math.max(0, ...spans.map((bar) => distance(...bar)));
  // Among bars through as many points, a level or upright one comes first, and then a short one, which cuts no corner.
  const main = least(
    spans,
    (bar) => awkwardness(bar) - points.filter((point) => isOn(point, bar)).length + (0.2 * distance(...bar)) / longest,
  );
  const bars = main ? [main] : [];
  for (let rest = [...points]; ;) {
    rest = rest.filter((point) => !bars.some((bar) => isOn(point, bar)));
    const branches = rest.flatMap((point) =>
      bars.flatMap((bar) => [...bar, nearestOn(point, bar)].map((root): Segment => [root, point])),
    );
    const branch = least(branches, (bar) => distance(...bar) * awkwardness(bar));
    if (!branch) return bars;
    if (bars.length === MOST_BARS) return undefined;
    bars.push(branch);
  }
}
