import { cross, FULL_TURN, heading, minus, type Vector } from '../../../mechanics/numerics/plane.js';
import { pairs, steps } from '../../../mechanics/numerics/sums.js';
import { runBetween, sweepBetween, type Circle } from '../../../mechanics/structure/layout/tangents.js';
import type { Cable, Stop } from '../../../mechanics/structure/layout/types.js';
import { arcPoints, bearing, opposite, step, type Segment } from '../../page/geometry.js';
import { COLOURS, type Ink } from '../../page/inks.js';
import { line } from '../../page/marks.js';
import { edgeOfBlock } from '../bodies/blocks.js';
import { centreOf } from '../roles.js';
import { placeOf, radiusOf, type Stage } from '../stage.js';

export const ROPE: Ink = { layer: 'cable', stroke: COLOURS.rope, width: 2, weight: 1.5, opaque: true };
/** How much of a drum a wound cable is seen to cover. */
const WOUND = 1.5 * Math.PI;

export function circleOf(stage: Stage, stop: Stop): Circle {
  return {
    centre: placeOf(stage, centreOf(stop)),
    radius: stop.kind === 'tie' ? 0 : stop.sense * radiusOf(stage, stop.pulley),
  };
}

/** A cable's straight runs on the page, from rim to rim, and from the side of any block that it is tied to. */
export function runsOnPage(stage: Stage, { stops }: Cable): Segment[] {
  return pairs(stops).map(([first, second]) => {
    const [a, b] = [circleOf(stage, first), circleOf(stage, second)];
    const run = runBetween(a, b, 1);
    if (!run) return [a.centre, b.centre];
    const endAt = (stop: Stop, point: Vector, outward: Vector): Vector => {
      const block =
        stop.kind === 'tie' && !stage.roles.hasPulley(stop.at.name) ? stage.blocks.get(stop.at.name) : undefined;
      return block ? edgeOfBlock(block, outward) : point;
    };
    return [endAt(first, run.from, run.direction), endAt(second, run.to, opposite(run.direction))];
  });
}

/** `holds` picks the pulleys and ties of a free body, and so the parts of the cable that go with it. */
export function drawCable(stage: Stage, cable: Cable, holds: (stop: Stop) => boolean = () => true): void {
  const runs = runsOnPage(stage, cable);
  stage.sheet.draw(
    ...runs.filter((_, index) => cable.stops.slice(index, index + 2).every(holds)).map((run) => line(run, ROPE)),
  );
  cable.stops.forEach((stop, index) => {
    if (stop.kind === 'tie' || !holds(stop)) return;
    const [center, radius] = [placeOf(stage, stop.pulley.at), radiusOf(stage, stop.pulley)];
    const [arrival, departure] = [runs[index - 1]?.[1], runs[index]?.[0]].map((point) => point && minus(point, center));
    const isStraight = arrival && departure && stop.sweep < 0.5 && stop.sense * cross(arrival, departure) < 0;
    const passing = arrival && departure ? (isStraight ? 0 : sweepBetween(arrival, departure, stop.sense)) : WOUND;
    const isCoiled = stop.kind === 'pass' && stop.angle > stop.sweep + Math.PI;
    const sweep = stop.sense * (isCoiled ? FULL_TURN : passing);
    const start = arrival ? bearing(arrival) : bearing(departure ?? center) - sweep;
    stage.sheet.draw(line(arcPoints(center, radius, start, sweep), ROPE));
    if (isCoiled) stage.sheet.draw(line(coil(center, radius, start, stop.sense * (passing + FULL_TURN)), ROPE));
  });
}

/** A turn that swells from the drum and comes back to it, so that it is seen to lie over the first. */
function coil(center: Vector, radius: number, start: number, sweep: number): Vector[] {
  return steps(0, 1, 72).map((share) =>
    step(center, heading(start + share * sweep), radius + 3.6 * Math.min(1, 6 * share, 6 * (1 - share))),
  );
}
