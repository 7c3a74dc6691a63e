import * as z from 'zod';
import { add } from '../../../expressions/arithmetic.js';
import { message } from '../../../messages/message.js';
import { Refusal } from '../../../messages/refusal.js';
import { AREA, SECOND_MOMENT } from '../../../quantities/dimension.js';
import { position, quantity, type Resolved } from '../../fields.js';
import { hole, positive } from '../../geometry/fields.js';
import { vector } from '../../numerics/plane.js';
import type { Shape } from '../outline.js';

const moment = quantity(SECOND_MOMENT).optional();

export const givenSchema = z.strictObject({
  shape: z.literal('given').describe('A part known only by tabulated properties, such as a rolled section.'),
  area: quantity(AREA).optional().describe('Its area.'),
  centroid: position.optional().describe('Where its centroid lies.'),
  Ix: moment.describe('About the axis through its own centroid, parallel to x.'),
  Iy: moment.describe('About the axis through its own centroid, parallel to y.'),
  Ixy: moment.describe('About its own centroid. Zero by default.'),
  hole,
});

export function given(spec: Resolved<z.output<typeof givenSchema>>): Shape {
  const known = (key: 'area' | 'Ix' | 'Iy'): number => (spec[key] === undefined ? NaN : positive(spec[key], key));
  const moments = { Ix: known('Ix'), Iy: known('Iy'), Ixy: spec.Ixy ?? 0 };
  if (add(moments.Ix * moments.Iy, -(moments.Ixy ** 2)) <= 0) {
    throw new Refusal(message('area.impossibleProduct', moments), ['Ixy']);
  }
  return { area: known('area'), centroid: vector(spec.centroid ?? [NaN, NaN]), moments };
}
