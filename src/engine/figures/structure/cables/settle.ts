import { distance, dot, minus, times } from '../../../mechanics/numerics/plane.js';
import { pairs } from '../../../mechanics/numerics/sums.js';
import type { Point, Run, Stop } from '../../../mechanics/structure/layout/types.js';
import { leftOf, step } from '../../page/geometry.js';
import { edgeOfBlock } from '../bodies/blocks.js';
import { EYE_HEIGHT } from '../ground/supports.js';
import { centreOf } from '../roles.js';
import { placeOf, type Stage } from '../stage.js';
import { circleOf } from './cables.js';

const SHORTEST_RUN = 46;
const SWEEPS = 200;

/**
 * A small pulley is drawn larger than it is, which would tilt its strands. So the points that no dimension pins down
 * move sideways, as little as they can, until every run has its true direction again (Kaczmarz's projections).
 */
function keepDirections(stage: Stage, pinned: ReadonlySet<string>): void {
  const { layout, roles, shifted } = stage;
  const isMovable = (name: string): boolean =>
    !pinned.has(name) &&
    !roles.isBlock(name) &&
    roles.membersAt(name).length === 0 &&
    roles.bodiesAt(name).every((body) => roles.isYoke(body));
  const links = layout.cables.flatMap(({ stops, runs }) =>
    pairs(stops).flatMap((ends, index) => {
      const movers = ends.map(centreOf).map((point, end) => ({ point, sense: end === 0 ? 1 : -1 }));
      const free = movers.filter(({ point }) => isMovable(point.name));
      const [run, isLoose] = [runs[index], free.some(({ point }) => roles.isLoose(point.name))];
      return run && free.length > 0 && !isLoose ? [{ ends, free, across: leftOf(run.direction) }] : [];
    }),
  );
  for (let sweep = 0, worst = Infinity; sweep < SWEEPS && worst > 0.01; sweep++) {
    worst = 0;
    for (const { ends, free, across } of links) {
      const [a, b] = [circleOf(stage, ends[0]), circleOf(stage, ends[1])];
      const miss = dot(across, minus(b.centre, a.centre)) - (b.radius - a.radius);
      for (const { point, sense } of free)
        shifted.set(point.name, step(placeOf(stage, point), across, (sense * miss) / free.length));
      worst = Math.max(worst, Math.abs(miss));
    }
  }
}

/** A loose end follows the rim or the block that its cable leaves. `sense` is 1 for a cable's last run. */
function followWithEnd(stage: Stage, end: Point, next: Stop, run: Run, sense: 1 | -1): void {
  const { centre, radius } = circleOf(stage, next);
  const outward = times(run.direction, sense);
  const block = stage.blocks.get(centreOf(next).name);
  const hidden = block ? distance(edgeOfBlock(block, outward), block.center) : 0;
  const length = Math.max(SHORTEST_RUN, distance(run.from, run.to) * stage.view.scale - hidden);
  const start = step(centre, leftOf(run.direction), -radius);
  // An eye on the wall that a beam is built into stands out from that wall.
  const isOnWall = stage.layout.supports.some(({ at, clamps }) => clamps !== undefined && at.x === end.x);
  const eye =
    isOnWall && stage.roles.isSupported(end.name) && Math.abs(outward.x) > 0.7 ? EYE_HEIGHT / Math.abs(outward.x) : 0;
  stage.shifted.set(end.name, step(start, outward, hidden + (block ? Math.min(130, length) : length) - eye));
}

/** Moves what may be moved, so that each cable on the page runs as it does in the model. */
export function settleCables(stage: Stage, pinned: ReadonlySet<string>): void {
  keepDirections(stage, pinned);
  for (const { stops, runs } of stage.layout.cables) {
    for (const sense of [-1, 1] as const) {
      const [end, next] = sense < 0 ? stops : stops.toReversed();
      const run = runs.at(sense < 0 ? 0 : -1);
      if (end?.kind === 'tie' && next && run && stage.roles.isLoose(end.at.name) && !pinned.has(end.at.name))
        followWithEnd(stage, end.at, next, run, sense);
    }
  }
}
