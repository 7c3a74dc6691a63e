import * as z from 'zod';
import type { Resolved } from '../fields.js';
import { dimensionsOf, type Lump } from './form.js';
import { varies, type Setting } from './material.js';
import { box, boxSchema, plate, plateSchema, prism, prismSchema } from './shapes/extruded.js';
import { particle, particleSchema } from './shapes/particle.js';
import { revolution, revolutionSchema } from './shapes/revolution.js';
import { rod, rodSchema } from './shapes/rod.js';
import {
  cone,
  coneSchema,
  cylinder,
  cylinderSchema,
  hemisphere,
  hemisphereSchema,
  sphere,
  sphereSchema,
} from './shapes/round.js';

export const solidPartSchema = z
  .discriminatedUnion('shape', [
    particleSchema,
    rodSchema,
    boxSchema,
    cylinderSchema,
    coneSchema,
    sphereSchema,
    hemisphereSchema,
    revolutionSchema,
    prismSchema,
    plateSchema,
  ])
  .refine((part) => !('density' in part && part.density && part.mass), { error: 'solid.massAndDensity' });

export type SolidPartSpec = Resolved<z.output<typeof solidPartSchema>>;
type Specs = { [Spec in SolidPartSpec as Spec['shape']]: Spec };

const SHAPES: { [Name in keyof Specs]: (spec: Specs[Name], setting: Setting) => Lump } = {
  particle,
  rod,
  box,
  cylinder,
  cone,
  sphere,
  hemisphere,
  revolution,
  prism,
  plate,
};

/** A shape in its place in a solid. Its own properties are positive even if it is a hole. */
export interface SolidPart extends Lump {
  readonly spec: SolidPartSpec;
  /** −1 for a hole. */
  readonly sign: number;
  /** Zero for a particle, a rod or a plate. */
  readonly volume: number;
}

/** Its mass per length, area or volume; NaN if that varies along it. */
export function densityOf({ spec, mass, extent }: SolidPart): number {
  return 'density' in spec && varies(spec.density) ? NaN : mass / extent;
}

function lumpOf<Name extends keyof Specs>(name: Name, spec: Specs[Name], setting: Setting): Lump {
  return SHAPES[name](spec, setting);
}

export function solidPart(spec: SolidPartSpec, setting: Setting): SolidPart {
  const lump = lumpOf(spec.shape, spec, setting);
  return { spec, sign: spec.hole ? -1 : 1, volume: dimensionsOf(lump.form) === 3 ? lump.extent : 0, ...lump };
}
