import { message } from '../../../messages/message.js';
import { Refusal } from '../../../messages/refusal.js';
import { dot, norm, minus, type Vector } from '../../numerics/plane.js';
import { lookUp } from '../definition/names.js';
import type { Site } from './layout.js';
import { NEGLIGIBLE, notNegative, unitDirection } from './measures.js';
import type { Contact, Point } from './types.js';

/** In radians: room for coordinates that were worked out to five figures. */
const OUT_OF_SQUARE = 1e-4;

export function layOutContacts({ definition: { names }, draw, points, extent }: Site): Contact[] {
  return Object.entries(draw.contacts ?? {}).map(([name, written]) => {
    const path = ['contacts', name];
    const on = names.side(written.on);
    const against = written.against === undefined ? undefined : names.side(written.against);
    const normal = unitDirection(written.normal, [...path, 'normal']);
    const bare = on.kind === 'point' || !against ? on.name : against.name;
    const [first = lookUp(points, bare), second] = [written.at ?? []].flat().map((point) => lookUp(points, point));
    if (second) checkFace(name, first, second, normal, extent);
    const { friction } = written;
    return {
      name,
      on,
      against,
      at: second ? [first, second] : [first],
      normal,
      tangent: { x: normal.y, y: 0 - normal.x },
      friction: typeof friction === 'number' ? notNegative(friction, [...path, 'friction']) : friction,
    };
  });
}

function checkFace(name: string, first: Point, second: Point, normal: Vector, extent: number): void {
  const face = minus(second, first);
  const values = { name, first: first.name, second: second.name };
  if (norm(face) <= NEGLIGIBLE * extent)
    throw new Refusal(message('structure.zeroFace', values), ['contacts', name, 'at']);
  if (Math.abs(dot(face, normal)) > OUT_OF_SQUARE * norm(face)) {
    throw new Refusal(message('structure.faceNotSquare', values), ['contacts', name, 'normal']);
  }
}
