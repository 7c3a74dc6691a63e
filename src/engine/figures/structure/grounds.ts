import { distance, dot, minus, type Vector } from '../../mechanics/numerics/plane.js';
import type { Contact } from '../../mechanics/structure/layout/types.js';
import { markDirection } from '../annotations/directions.js';
import { each, itemsOf, type Varied } from '../givens/varied.js';
import {
  areParallel,
  between,
  distanceToSegment,
  frameAt,
  isOblique,
  meeting,
  opposite,
  step,
  towards,
  type Segment,
} from '../page/geometry.js';
import { COLOURS, filled, OUTLINE, THIN } from '../page/inks.js';
import { line, polygon } from '../page/marks.js';
import { HALF_BEAM } from './blocks.js';
import { groundMarks } from './hatching.js';
import type { Stage } from './stage.js';

/** A stretch of fixed surface: `origin` + `tangent` × a number from `low` to `high`. */
interface Ground {
  readonly contact: Varied<Contact>;
  readonly origin: Vector;
  low: number;
  high: number;
}

const MARGIN = 42;
/** A floor and a wall are run on to meet if their corner is no farther than this from either. */
const FARTHEST_CORNER = 470;

/** Where on the page one side of a contact touches the other. */
export function touchOf(stage: Stage, contact: Contact): Segment {
  const { on, against, normal, at } = contact;
  const [block, outward] =
    on.kind === 'point'
      ? [stage.blocks.get(on.name), opposite(normal)]
      : [against?.kind === 'point' ? stage.blocks.get(against.name) : undefined, normal];
  if (block) {
    const reach = Math.max(...block.corners.map((corner) => dot(corner, outward)));
    const [first = block.center, second = first] = block.corners.filter((corner) => dot(corner, outward) > reach - 0.5);
    return [first, second];
  }
  const [from, to = from] = at;
  const thickness = stage.shapes.get(on.name)?.kind === 'bars' ? HALF_BEAM : 0;
  return [step(stage.view.at(from), normal, -thickness), step(stage.view.at(to), normal, -thickness)];
}

/** A bar that lies across a corner or a peg, and not on a surface. */
function isAcrossPeg(stage: Stage, { on, at, tangent }: Contact): boolean {
  const shape = on.kind === 'body' ? stage.shapes.get(on.name) : undefined;
  if (at.length > 1 || shape?.kind !== 'bars') return false;
  return shape.bars.some(
    (bar) => distanceToSegment(stage.view.at(at[0]), bar) < 1 && areParallel(towards(...bar), tangent),
  );
}

function drawPeg({ sheet }: Stage, touch: Vector, normal: Vector): void {
  const place = frameAt(touch, opposite(normal));
  sheet.draw(polygon([touch, place(15, 10), place(15, -10)], { ...filled(COLOURS.metal, 'mount', 1.1), opaque: true }));
  sheet.draw(...groundMarks([place(15, -20), place(15, 20)], opposite(normal)));
}

function groundOf(stage: Stage, contact: Varied<Contact>): Ground {
  const { tangent, on } = contact.actual;
  const [origin, end] = touchOf(stage, contact.actual);
  const shape = on.kind === 'body' ? stage.shapes.get(on.name) : undefined;
  const margin = shape?.kind === 'round' ? Math.max(MARGIN, shape.radius + 10) : MARGIN;
  const far = dot(minus(end, origin), tangent);
  // A slope runs on downhill, to leave room for its angle.
  const downhill = (sense: number): number => (isOblique(tangent) && sense * tangent.y < 0 ? 62 : 0);
  return {
    contact,
    origin,
    low: Math.min(0, far) - margin - downhill(-1),
    high: Math.max(0, far) + margin + downhill(1),
  };
}

function merged(grounds: readonly Ground[]): Ground[] {
  const kept: Ground[] = [];
  for (const ground of grounds) {
    const { normal, tangent } = ground.contact.actual;
    const same = kept.find(
      ({ contact, origin }) =>
        dot(contact.actual.normal, normal) > 0.9999 && Math.abs(dot(minus(origin, ground.origin), normal)) < 2,
    );
    if (!same) {
      kept.push(ground);
      continue;
    }
    const offset = dot(minus(ground.origin, same.origin), tangent);
    [same.low, same.high] = [Math.min(same.low, ground.low + offset), Math.max(same.high, ground.high + offset)];
  }
  return kept;
}

/** Ends two surfaces at the inside corner that they make, if they make one. */
function meetInCorner(a: Ground, b: Ground): void {
  const [first, second] = [a.contact.actual, b.contact.actual];
  const faceEachOther =
    dot(minus(b.origin, a.origin), first.normal) > -1 && dot(minus(a.origin, b.origin), second.normal) > -1;
  if (!faceEachOther || areParallel(first.tangent, second.tangent) || dot(first.normal, second.normal) < -0.8) return;
  const corner = step(a.origin, first.tangent, meeting(a.origin, first.tangent, b.origin, second.tangent));
  const isFar = Math.max(distance(corner, a.origin), distance(corner, b.origin)) > FARTHEST_CORNER;
  if (isFar || first.on.name !== second.on.name) return;
  for (const [own, { normal }] of [
    [a, second],
    [b, first],
  ] as const) {
    const { tangent } = own.contact.actual;
    own[dot(tangent, normal) > 0 ? 'low' : 'high'] = dot(minus(corner, own.origin), tangent);
  }
}

/** The direction along a surface that rises. */
export const uphill = (contact: Varied<Contact>): Varied<Vector> =>
  each(contact, ({ tangent }) => (contact.actual.tangent.y < 0 ? opposite(tangent) : tangent));

const risingOrder = ([a, b]: Segment): Segment => (a.y <= b.y ? [a, b] : [b, a]);

/** Draws the fixed surfaces, and returns what marks the slope of every surface. */
export function drawGrounds(stage: Stage): () => void {
  const { sheet } = stage;
  const contacts = itemsOf(each(stage.layouts, (layout) => layout.contacts));
  const fixed = contacts.filter(({ actual }) => !actual.against);
  const pegs = fixed.filter(({ actual }) => isAcrossPeg(stage, actual));
  for (const { actual } of pegs) drawPeg(stage, touchOf(stage, actual)[0], actual.normal);
  const grounds = merged(fixed.filter((contact) => !pegs.includes(contact)).map((contact) => groundOf(stage, contact)));
  grounds.forEach((ground, index) => grounds.slice(0, index).forEach((other) => meetInCorner(ground, other)));

  const slopes = grounds.map(({ contact, origin, low, high }) => {
    const { tangent, normal } = contact.actual;
    const [foot, top] = risingOrder([step(origin, tangent, low), step(origin, tangent, high)]);
    if (isOblique(tangent) && normal.y > 0) {
      const heel = { x: top.x, y: foot.y };
      sheet.draw(polygon([foot, top, heel], { layer: 'ground', fill: COLOURS.ground, weight: 0 }));
      sheet.draw(line([foot, top], { ...OUTLINE, layer: 'mount' }), line([foot, heel], { ...THIN, layer: 'mount' }));
    } else sheet.draw(...groundMarks([foot, top], opposite(normal)));
    return { contact, surface: [foot, between(foot, top, 0.6)] as const };
  });
  const faces = contacts.flatMap((contact) => {
    const { on, against, at, normal } = contact.actual;
    if (!against || (at.length === 1 && on.kind === 'body' && against.kind === 'body')) return [];
    const isParallelToGround = grounds.some((ground) => areParallel(ground.contact.actual.normal, normal));
    const fromBelow =
      normal.y > 0 && against.kind === 'point'
        ? { ...contact.actual, on: against, against: on, normal: opposite(normal) }
        : contact.actual;
    return isParallelToGround ? [] : [{ contact, surface: risingOrder(touchOf(stage, fromBelow)) }];
  });
  return () =>
    [...slopes, ...faces].forEach(({ contact, surface }) =>
      markDirection(stage, uphill(contact), surface, { isSurface: true }),
    );
}
