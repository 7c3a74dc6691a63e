import { dot, type Vector } from '../../mechanics/numerics/plane.js';
import { sum } from '../../mechanics/numerics/sums.js';
import type { Support } from '../../mechanics/structure/layout/types.js';
import { markDirection } from '../annotations/directions.js';
import { each, itemsOf, type Varied } from '../givens/varied.js';
import {
  distanceToSegment,
  DOWN,
  frameAt,
  LEFT,
  least,
  leftOf,
  opposite,
  RIGHT,
  step,
  towards,
  UP,
  type Segment,
} from '../page/geometry.js';
import { COLOURS, filled, type Ink } from '../page/inks.js';
import { circle, polygon, type Mark } from '../page/marks.js';
import { HALF_BEAM, edgeOfBlock } from './blocks.js';
import { groundMarks } from './hatching.js';
import { placeOf, wheelAt, type Stage } from './stage.js';

const BRACKET: Ink = { ...filled(COLOURS.metal, 'mount', 1.1), opaque: true };
const HEIGHT = 21;

/** The directions in which bars, members and cables leave a point. */
export function linesAt(stage: Stage, name: string, at: Vector): Vector[] {
  const { roles, shapes } = stage;
  const ofBodies = roles.bodiesAt(name).flatMap((body) => {
    const shape = shapes.get(body.name);
    if (!shape) return [];
    if (shape.kind === 'round') return [];
    const ends =
      shape.kind === 'bars' ? shape.bars.filter((bar) => distanceToSegment(at, bar) < 1).flat() : shape.corners;
    return ends.filter((end) => distanceToSegment(end, [at, at]) > 1).map((end) => towards(at, end));
  });
  return [...roles.membersAt(name), ...roles.runsAt(name), ...ofBodies];
}

/** `way` points from the pin to the ground. */
function pinMarks(at: Vector, way: Vector, height: number, isStrap: boolean): Mark[] {
  const place = frameAt(at, way);
  const [neck, foot] = isStrap ? [4.5, 7] : [4, Math.min(13, 0.62 * height)];
  const corners = [place(-5, 0), place(-3, neck), place(height, foot), place(height, -foot), place(-3, -neck)];
  const half = foot + 11;
  return [
    polygon(corners, isStrap ? { ...BRACKET, layer: 'fitting' } : BRACKET),
    ...groundMarks([place(height, -half), place(height, half)], way),
  ];
}

function rollerMarks(at: Vector, way: Vector, standOff: number): Mark[] {
  const place = frameAt(at, way);
  const deck = standOff + 15;
  return [
    polygon([place(-4, 0), place(deck, 12), place(deck, -12)], BRACKET),
    ...[-7.5, 0, 7.5].map((across) =>
      circle(place(deck + 3.5, across), 3.1, { ...BRACKET, fill: COLOURS.paper, width: 0.9 }),
    ),
    ...groundMarks([place(deck + 7, -24), place(deck + 7, 24)], way),
  ];
}

/** How much a support would rather not face a way: it stands on the floor, unless it shares a wall with another. */
function reluctance(stage: Stage, { at }: Support, way: Vector): number {
  const leaving = linesAt(stage, at.name, placeOf(stage, at));
  const inTheWay = sum(leaving, (line) => 300 * Math.max(0, dot(line, way) - 0.45));
  if (!stage.roles.isRigid(at.name)) return inTheWay + 90 * sum(leaving, (line) => dot(line, way)) - 12 * way.y;
  const sharesWall = stage.layout.supports.some(
    (other) => other.at !== at && Math.abs(placeOf(stage, other.at).x - placeOf(stage, at).x) < 1,
  );
  const habit = sharesWall ? 30 * Math.abs(way.y) : 25 * (1 + way.y);
  return inTheWay + habit + 4 * sum(leaving, (line) => dot(line, way));
}

function drawFixed(stage: Stage, support: Support): void {
  const at = placeOf(stage, support.at);
  const leaving = linesAt(stage, support.at.name, at);
  const way =
    least([DOWN, LEFT, RIGHT, UP], (side) => sum(leaving, (line) => dot(line, side) + Math.abs(dot(line, side)) / 4)) ??
    DOWN;
  const wall: Segment = [step(at, leftOf(way), -28), step(at, leftOf(way), 28)];
  // In front of the bar, whose round end it hides.
  stage.sheet.draw(
    ...groundMarks(wall, way).map((mark) =>
      mark.kind === 'path' ? { ...mark, ink: { ...mark.ink, layer: 'fitting' as const } } : mark,
    ),
  );
}

function drawRoller(stage: Stage, support: Varied<Support>): void {
  const { at: point, normal } = support.actual;
  const [at, block] = [placeOf(stage, point), stage.blocks.get(point.name)];
  const standOff = stage.roles.bodiesAt(point.name).length > 0 ? HALF_BEAM - 2 : wheelAt(stage, point.name);
  const options = [opposite(normal), normal].map((way) => ({
    way,
    marks: rollerMarks(block ? edgeOfBlock(block, way) : at, way, standOff),
    cost: reluctance(stage, support.actual, way) + 200,
  }));
  const way = stage.sheet.choose(options)?.way ?? DOWN;
  const tangent = each(support, (own) =>
    leftOf(own.normal).y < 0 ? opposite(leftOf(own.normal)) : leftOf(own.normal),
  );
  const middle = step(at, way, standOff + 22);
  const surface: Segment = [step(middle, tangent.actual, -24), step(middle, tangent.actual, 24)];
  markDirection(stage, tangent, surface, { isSurface: true });
}

export function drawSupports(stage: Stage): void {
  const { sheet, roles } = stage;
  for (const support of itemsOf(each(stage.layouts, ({ supports }) => supports))) {
    const { type, at: point } = support.actual;
    const wheel = wheelAt(stage, point.name);
    const isDrum = stage.layout.pulleys.some(({ at, mount }) => mount === 'ground' && at.name === point.name);
    if (isDrum) continue;
    if (type === 'roller') drawRoller(stage, support);
    else if (type === 'fixed' && roles.isRigid(point.name)) drawFixed(stage, support.actual);
    else {
      const height = wheel > 0 ? wheel + 14 : roles.isRigid(point.name) ? HEIGHT : 10;
      const marksTowards = (way: Vector): Mark[] => pinMarks(placeOf(stage, point), way, height, wheel > 0);
      sheet.choose(
        [DOWN, UP, LEFT, RIGHT].map((way) => ({
          marks: marksTowards(way),
          cost: 200 + reluctance(stage, support.actual, way),
        })),
      );
    }
  }
}
