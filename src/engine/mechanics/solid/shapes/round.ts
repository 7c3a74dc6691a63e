import * as z from 'zod';
import { length, type Resolved } from '../../fields.js';
import { direction3, directionOf, position3, positive, runBetween } from '../../geometry/fields.js';
import { vector3 } from '../../numerics/space.js';
import type { Lump, Turned } from '../form.js';
import { uniformMass, uniformMaterial, type Material, type Setting } from '../material.js';
import { turnedLump, type AxialProperties } from '../turned.js';

const radius = length.describe('The radius.');

export const cylinderSchema = z.strictObject({
  shape: z.literal('cylinder').describe('A solid circular cylinder.'),
  from: position3.describe('The centre of one end face.'),
  to: position3.describe('The centre of the other.'),
  radius,
  ...uniformMaterial,
});

export const coneSchema = z.strictObject({
  shape: z.literal('cone').describe('A solid right circular cone.'),
  base: position3.describe('The centre of the base.'),
  apex: position3.describe('The tip.'),
  radius: length.describe('The radius of the base.'),
  ...uniformMaterial,
});

export const sphereSchema = z.strictObject({
  shape: z.literal('sphere').describe('A solid sphere.'),
  center: position3.describe('The centre.'),
  radius,
  ...uniformMaterial,
});

export const hemisphereSchema = z.strictObject({
  shape: z.literal('hemisphere').describe('Half of a solid sphere.'),
  center: position3.describe('The centre of the flat face.'),
  radius,
  direction: direction3.describe('From the centre towards the pole.'),
  ...uniformMaterial,
});

function uniform(
  spec: Material,
  setting: Setting,
  form: Omit<Turned, 'kind' | 'inner'>,
  properties: Omit<AxialProperties, 'mass'>,
): Lump {
  const mass = uniformMass(spec, properties.volume, setting);
  return turnedLump({ kind: 'turned', inner: () => 0, ...form }, { mass, ...properties });
}

export function cylinder(spec: Resolved<z.output<typeof cylinderSchema>>, setting: Setting): Lump {
  const [origin, r] = [vector3(spec.from), positive(spec.radius, 'radius')];
  const { axis, length: h } = runBetween(origin, vector3(spec.to), ['from', 'to']);
  const properties = { volume: Math.PI * r * r * h, arm: h / 2, along: (h * h) / 12, across: (r * r) / 4, radius: r };
  return uniform(spec, setting, { origin, axis, from: 0, to: h, outer: () => r }, properties);
}

export function cone(spec: Resolved<z.output<typeof coneSchema>>, setting: Setting): Lump {
  const [origin, r] = [vector3(spec.base), positive(spec.radius, 'radius')];
  const { axis, length: h } = runBetween(origin, vector3(spec.apex), ['base', 'apex']);
  const volume = (Math.PI * r * r * h) / 3;
  const properties = { volume, arm: h / 4, along: (3 * h * h) / 80, across: (3 * r * r) / 20, radius: r };
  return uniform(spec, setting, { origin, axis, from: 0, to: h, outer: (s) => r * (1 - s / h) }, properties);
}

const circular = (r: number) => (s: number) => Math.sqrt(Math.max(0, r * r - s * s));

export function sphere(spec: Resolved<z.output<typeof sphereSchema>>, setting: Setting): Lump {
  const r = positive(spec.radius, 'radius');
  const form = { origin: vector3(spec.center), axis: { x: 0, y: 0, z: 1 }, from: -r, to: r, outer: circular(r) };
  const properties = { volume: (4 * Math.PI * r ** 3) / 3, arm: 0, along: (r * r) / 5, across: (r * r) / 5, radius: r };
  return uniform(spec, setting, form, properties);
}

export function hemisphere(spec: Resolved<z.output<typeof hemisphereSchema>>, setting: Setting): Lump {
  const r = positive(spec.radius, 'radius');
  const form = { origin: vector3(spec.center), axis: directionOf(spec.direction), from: 0, to: r, outer: circular(r) };
  const volume = (2 * Math.PI * r ** 3) / 3;
  const properties = { volume, arm: (3 * r) / 8, along: (19 * r * r) / 320, across: (r * r) / 5, radius: r };
  return uniform(spec, setting, form, properties);
}
