import { distance, dot, minus, type Vector } from '../../../mechanics/numerics/plane.js';
import type { Contact } from '../../../mechanics/structure/layout/types.js';
import { inclinationOf } from '../../annotations/directions.js';
import { each, itemsOf, varied, type Varied } from '../../givens/varied.js';
import {
  areParallel,
  distanceToSegment,
  isOblique,
  least,
  opposite,
  step,
  towards,
  UP,
  type Segment,
} from '../../page/geometry.js';
import { HALF_BEAM, type Block } from '../bodies/blocks.js';
import { isChosen } from '../measures/lines.js';
import type { Stage } from '../stage.js';

/** Where on the page one side of a contact touches the other. */
export function touchOf(stage: Stage, { on, against, normal, at }: Contact): Segment {
  const blocks = [on, against].flatMap((side, index) => {
    const block = side?.kind === 'point' && stage.blocks.get(side.name);
    return block ? [faceOf(block, index === 0 ? opposite(normal) : normal)] : [];
  });
  const shorter = least(blocks, (face) => distance(...face));
  const isOnWedge = on.kind === 'body' && stage.blocks.get(against?.name ?? '')?.thin;
  if (shorter && !isOnWedge) return shorter;
  const [from, to = from] = at;
  const shape = stage.shapes.get(on.name);
  if (shape?.kind === 'round' && from === to) {
    const rim = step(shape.center, normal, -shape.radius);
    if (distance(rim, stage.view.at(from)) < HALF_BEAM + 1) return [rim, rim];
  }
  const skin = shape?.kind === 'bars' ? HALF_BEAM : 0;
  return [step(stage.view.at(from), normal, -skin), step(stage.view.at(to), normal, -skin)];
}

/** The side of a block that lies farthest `outward`. */
export function faceOf({ center, corners }: Block, outward: Vector): Segment {
  const reach = Math.max(...corners.map((corner) => dot(corner, outward)));
  const face = corners.filter((corner) => dot(corner, outward) > reach - 0.05);
  const [first = center, last = first] = [face[0], least(face, (corner) => -distance(corner, face[0] ?? corner))];
  return [first, last];
}

export const contactsOf = ({ layouts }: Stage): Varied<Contact>[] => itemsOf(each(layouts, ({ contacts }) => contacts));

/** The direction along a surface that rises. */
export const uphill = (contact: Varied<Contact>): Varied<Vector> =>
  each(contact, ({ tangent }) => (contact.actual.tangent.y < 0 ? opposite(tangent) : tangent));

/** Whether the ground touches a body with an edge and not a surface: a bar lies across it, or a wheel climbs it. */
export function isOnEdge(stage: Stage, contact: Varied<Contact>): boolean {
  const { on, against, at, tangent, normal } = contact.actual;
  const shape = on.kind === 'body' && !against && at.length === 1 ? stage.shapes.get(on.name) : undefined;
  if (shape?.kind === 'round') return isKerb(stage, contact);
  // Two contacts that face each other are the sides of one post or slot.
  const opposes = (other: Contact): boolean =>
    other.on.name === on.name &&
    !other.against &&
    dot(other.normal, normal) < -0.9999 &&
    Math.abs(dot(minus(other.at[0], at[0]), normal)) * stage.view.scale > 3 * HALF_BEAM;
  if (stage.layout.contacts.some(opposes)) return false;
  return (
    shape?.kind === 'bars' &&
    shape.bars.some((bar) => distanceToSegment(stage.view.at(at[0]), bar) < 1 && areParallel(towards(...bar), tangent))
  );
}

/** An author who gives the height of a contact above the floor, and not its angle, has a step in mind. */
function isKerb(stage: Stage, contact: Varied<Contact>): boolean {
  const { on, normal, friction } = contact.actual;
  const floor = contactsOf(stage).find(
    ({ actual }) => actual.on.name === on.name && !actual.against && dot(actual.normal, UP) > 0.9999,
  );
  if (!floor || !isOblique(normal) || normal.y < 0) return false;
  const height = stage.givens.length(varied((reading) => contact[reading].at[0].y - floor[reading].at[0].y));
  const angle = inclinationOf(uphill(contact), stage.givens).given;
  return !isChosen(angle) && (isChosen(height) || (height.kind === 'round' && friction === 'rough'));
}
