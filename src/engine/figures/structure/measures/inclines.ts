import { distance, dot, times, type Vector } from '../../../mechanics/numerics/plane.js';
import type { Contact } from '../../../mechanics/structure/layout/types.js';
import { markAngle, markSlope, type Corner } from '../../annotations/angles.js';
import { inclinationOf } from '../../annotations/directions.js';
import { runOf, type Inclination } from '../../dimensions/survey.js';
import { hides } from '../../drawing.js';
import { each, type Varied } from '../../givens/varied.js';
import {
  areParallel,
  between,
  DEGREES,
  DOWN,
  isOblique,
  least,
  LEFT,
  leftOf,
  meeting,
  opposite,
  RIGHT,
  step,
  towards,
  type Segment,
} from '../../page/geometry.js';
import { THIN } from '../../page/inks.js';
import { line } from '../../page/marks.js';
import { baseOfRamp, isRamp, risingOrder, stretchOf } from '../ground/grounds.js';
import type { Track } from '../ground/supports.js';
import type { Surface } from '../ground/surfaces.js';
import { contactsOf, faceOf, touchOf, uphill } from '../ground/touches.js';
import { linesAt, type Stage } from '../stage.js';

/** A place on a line where its angle could be marked. */
interface Spot {
  readonly vertex: Vector;
  /** 1 if the angle opens along the line's direction, and −1 if against it. */
  readonly sense: 1 | -1;
  /** The lines that leave the vertex already, any of which may serve as the angle's other side. */
  readonly sides?: readonly Vector[];
  readonly reach?: number;
  readonly isProduced?: boolean;
}

/** Shows a direction by an angle at one of `spots`, or by a slope triangle on `stretch`. */
function markIncline(stage: Stage, direction: Varied<Vector>, stretch: Segment, spots: readonly Spot[]): void {
  if (!isOblique(direction.actual) || hides(stage, 'dimensions')) return;
  const { from, sweep, given, slope, reference } = inclinationOf(direction, stage.givens);
  if (given.kind === 'secret' || given.isHidden) return;
  if (slope) return markSlope(stage.sheet, ...stretch, slope);
  const corners = spots
    .filter(({ sense }) => sense > 0 || reference !== 'polar')
    .map(({ sense, sides = [], ...spot }): Corner => {
      const side = times(from, sense);
      return { ...spot, from: side, sweep, hasSide: sides.some((own) => dot(own, side) > 0.9999) };
    });
  // An angle between two lines that are there needs no construction.
  const between = corners.filter(({ hasSide }) => hasSide);
  const isRoomy = between.length > 0 && Math.abs(sweep) > 12 * DEGREES;
  markAngle(stage.sheet, isRoomy ? between : corners, stage.givens.use(given));
}

/** Beyond either end of a rising stretch, where the line has to be produced. */
const beyond = ([foot, top]: Segment): Spot[] => [
  { vertex: top, sense: 1, isProduced: true },
  { vertex: foot, sense: -1, isProduced: true },
];

function markSurface(stage: Stage, surface: Surface): void {
  const [foot, top] = stretchOf(surface);
  const isPointed = isRamp(surface) && baseOfRamp(surface) === foot.y;
  const inside: Spot[] = [{ vertex: foot, sense: 1, sides: isPointed ? [LEFT, RIGHT] : [] }];
  if (isRamp(surface) && surface.brinks.every((brink) => !brink))
    inside.push({ vertex: top, sense: -1, sides: [DOWN] });
  const spots = isRamp(surface) ? inside : beyond([foot, top]);
  markIncline(stage, uphill(surface.contact), [foot, between(foot, top, 0.6)], spots);
}

/** The face between two things, marked on the wedge if one of them is a wedge. */
function markFace(stage: Stage, contact: Varied<Contact>): void {
  const { on, against, normal } = contact.actual;
  const faces = [against, on].flatMap((side) => {
    const block = side?.kind === 'point' && stage.blocks.get(side.name);
    return block ? [faceOf(block, side === on ? opposite(normal) : normal)] : [];
  });
  const face = risingOrder(least(faces, (own) => -distance(...own)) ?? touchOf(stage, contact.actual));
  const isSteep = Math.min(Math.abs(normal.x), Math.abs(normal.y)) > 0.3;
  const spots: Spot[] = [...(isSteep ? [{ vertex: face[0], sense: 1 } as const] : []), ...beyond(face)];
  markIncline(stage, uphill(contact), face, spots);
}

/** Marks the slope of every fixed surface, of every face between blocks, and under every roller. */
export function markSurfaces(stage: Stage, surfaces: readonly Surface[], tracks: readonly Track[]): void {
  for (const surface of surfaces) markSurface(stage, surface);
  for (const contact of contactsOf(stage)) {
    const { on, against, at, normal } = contact.actual;
    const isAtPoint = at.length === 1 && on.kind === 'body' && against?.kind === 'body';
    const isSquareTo = (surface: Surface): boolean =>
      [surface.normal, surface.tangent].some((way) => areParallel(way, normal));
    const isShown = surfaces.some(isSquareTo) || liesOnBar(stage, contact.actual);
    if (against && !isAtPoint && !isShown) markFace(stage, contact);
  }
  for (const { normal, stretch } of tracks) {
    const sense = leftOf(normal.actual).y < 0 ? -1 : 1;
    const rising = each(normal, (own) => times(leftOf(own), sense));
    const [foot, top] = risingOrder(stretch);
    // The triangle of a slope goes on the surface produced, clear of the rollers.
    const produced: Segment = [top, step(top, rising.actual, 44)];
    if (isOblique(rising.actual) && inclinationOf(rising, stage.givens).slope) stage.sheet.draw(line(produced, THIN));
    markIncline(stage, rising, produced, beyond([foot, top]));
  }
}

/** A face along a bar has the bar's slope, which its dimensions give. */
function liesOnBar({ shapes }: Stage, { on, against, tangent }: Contact): boolean {
  return [on, against].some((side) => {
    const shape = side?.kind === 'body' ? shapes.get(side.name) : undefined;
    return shape?.kind === 'bars' && shape.bars.some((bar) => areParallel(towards(...bar), tangent));
  });
}

/** The angle of a member or a bar: against the floor or wall that it leans on, or another line at either end. */
export function markLine(stage: Stage, { line: pair }: Inclination): void {
  const { layout, view } = stage;
  const direction = runOf(pair);
  const ends: Segment = [view.at(pair[0].at.actual), view.at(pair[1].at.actual)];
  const spots = pair.map(({ name = '', at }, index): Spot => {
    const [point, sense] = [layout.points.get(name), index === 0 ? 1 : -1] as const;
    const spot = { vertex: view.at(at.actual), sense, reach: distance(...ends) - 6 };
    const ground = layout.contacts.find(
      (own) =>
        own.on.kind === 'body' && !own.against && own.at[0] === point && !areParallel(own.tangent, direction.actual),
    );
    if (!ground) return { ...spot, sides: point && linesAt(stage, point) };
    const along = towards(...ends);
    const vertex = step(spot.vertex, along, meeting(spot.vertex, along, touchOf(stage, ground)[0], ground.tangent));
    return { ...spot, vertex, sides: [ground.tangent, opposite(ground.tangent)] };
  });
  markIncline(
    stage,
    direction,
    ends,
    spots.sort((a, b) => a.vertex.y - b.vertex.y),
  );
}
