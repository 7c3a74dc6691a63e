import * as z from 'zod';
import type { Resolved } from '../../fields.js';
import { hole, position3, positive } from '../../geometry/fields.js';
import { vector3 } from '../../numerics/space.js';
import type { Lump } from '../form.js';
import { mass } from '../material.js';
import { spreadOf } from '../tensor.js';

export const particleSchema = z.strictObject({
  shape: z.literal('particle').describe('A mass at a point.'),
  at: position3.describe('Where it is.'),
  mass: mass.describe('Its mass.'),
  hole,
});

export function particle(spec: Resolved<z.output<typeof particleSchema>>): Lump {
  const at = vector3(spec.at);
  return {
    form: { kind: 'particle', at },
    box: { min: at, max: at },
    extent: 1,
    mass: positive(spec.mass, 'mass'),
    centroid: at,
    spread: spreadOf(() => 0),
  };
}
