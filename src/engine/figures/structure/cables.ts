import { cross, distance, minus, type Vector } from '../../mechanics/numerics/plane.js';
import { pairs } from '../../mechanics/numerics/sums.js';
import { runBetween, sweepBetween, type Circle } from '../../mechanics/structure/layout/tangents.js';
import type { Cable, Run, Stop } from '../../mechanics/structure/layout/types.js';
import { arcPoints, bearing, leftOf, opposite, step, type Segment } from '../page/geometry.js';
import { COLOURS, type Ink } from '../page/inks.js';
import { line } from '../page/marks.js';
import { edgeOfBlock } from './blocks.js';
import { centreOf } from './roles.js';
import { placeOf, radiusOf, type Stage } from './stage.js';

export const ROPE: Ink = { layer: 'cable', stroke: COLOURS.rope, width: 2, weight: 1.5, opaque: true };
/** How much of a drum a wound cable is seen to cover. */
const WOUND = 1.5 * Math.PI;
const SHORTEST_RUN = 46;

function circleOf(stage: Stage, stop: Stop): Circle {
  return {
    centre: placeOf(stage, centreOf(stop)),
    radius: stop.kind === 'tie' ? 0 : stop.sense * radiusOf(stage, stop.pulley),
  };
}

/**
 * An ideal pulley is drawn with a size, and a block may be drawn away from its point. A cable's loose end moves with
 * them, so that the run keeps its true direction.
 */
function shiftLooseEnd(
  stage: Stage,
  end: Stop | undefined,
  next: Stop | undefined,
  run: Run | undefined,
  sense: 1 | -1,
): void {
  if (end?.kind !== 'tie' || !next || !run || !stage.roles.isLoose(end.at.name)) return;
  const { centre, radius } = circleOf(stage, next);
  const outward = sense > 0 ? run.direction : opposite(run.direction);
  const block = stage.blocks.get(centreOf(next).name);
  const start = step(centre, leftOf(run.direction), -radius);
  const hidden = block ? distance(edgeOfBlock(block, outward), block.center) : 0;
  const length = distance(run.from, run.to) * stage.view.scale;
  stage.shifted.set(
    end.at.name,
    step(start, outward, block ? hidden + Math.min(130, Math.max(SHORTEST_RUN, length - hidden)) : length),
  );
}

export function shiftLooseEnds(stage: Stage): void {
  for (const { stops, runs } of stage.layout.cables) {
    shiftLooseEnd(stage, stops[0], stops[1], runs[0], -1);
    shiftLooseEnd(stage, stops.at(-1), stops.at(-2), runs.at(-1), 1);
  }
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

export function drawCable(stage: Stage, cable: Cable): void {
  const runs = runsOnPage(stage, cable);
  stage.sheet.draw(...runs.map((run) => line(run, ROPE)));
  cable.stops.forEach((stop, index) => {
    if (stop.kind === 'tie') return;
    const [center, radius] = [placeOf(stage, stop.pulley.at), radiusOf(stage, stop.pulley)];
    const [arrival, departure] = [runs[index - 1]?.[1], runs[index]?.[0]].map((point) => point && minus(point, center));
    const isStraight = arrival && departure && stop.sweep < 0.5 && stop.sense * cross(arrival, departure) < 0;
    const passing = arrival && departure ? (isStraight ? 0 : sweepBetween(arrival, departure, stop.sense)) : WOUND;
    const sweep = stop.sense * (stop.turns > 0 ? 2 * Math.PI : passing);
    const start = arrival ? bearing(arrival) : bearing(departure ?? center) - sweep;
    stage.sheet.draw(line(arcPoints(center, radius, start, sweep), ROPE));
    if (stop.turns > 0) stage.sheet.draw(line(arcPoints(center, radius + 3, start, stop.sense * passing), ROPE));
  });
}
