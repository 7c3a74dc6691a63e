import * as z from 'zod';
import type { Resolved } from '../../fields.js';
import { position3, runBetween } from '../../geometry/fields.js';
import { advance, boxOf, dot3, minus3, vector3, type Vector3 } from '../../numerics/space.js';
import type { Wire } from '../wire.js';

export const segmentSchema = z.strictObject({
  shape: z.literal('segment').describe('A straight piece.'),
  from: position3.describe('One end.'),
  to: position3.describe('The other end.'),
});

export function segment(spec: Resolved<z.output<typeof segmentSchema>>): Wire {
  const [from, to] = [vector3(spec.from), vector3(spec.to)];
  const { axis, length } = runBetween(from, to, ['from', 'to']);
  const at = (t: number): Vector3 => advance(from, minus3(to, from), t);
  const locate = (point: Vector3): number => dot3(minus3(point, from), axis) / length;
  return { length, centroid: at(1 / 2), box: boxOf([from, to]), at, chords: 1, locate };
}
