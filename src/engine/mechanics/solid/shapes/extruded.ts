import * as z from 'zod';
import { message } from '../../../messages/message.js';
import { Refusal } from '../../../messages/refusal.js';
import { areaParts, areaPartsSchema, type AreaPartSpec } from '../../area/parts.js';
import { Section, soundSection } from '../../area/section.js';
import { length, quantity, type Resolved } from '../../fields.js';
import { allowOverlap, hasOneOf, position3, positive, range, rangeOf } from '../../geometry/fields.js';
import type { Vector } from '../../numerics/plane.js';
import { AXES, boxOf, inPlane, vector3, type Vector3 } from '../../numerics/space.js';
import type { Extruded, Lump } from '../form.js';
import { densityIn, materialFields, uniformMass, uniformMaterial, type Material, type Setting } from '../material.js';
import { spreadOf } from '../tensor.js';

export const boxSchema = z.strictObject({
  shape: z.literal('box').describe('A rectangular block with its edges along the axes.'),
  corner: position3.describe('The corner with the least x, y and z.'),
  size: z.tuple([length, length, length]).describe('Its lengths along x, y and z.'),
  ...uniformMaterial,
});

export const prismSchema = z
  .strictObject({
    shape: z.literal('prism').describe('An area carried along a coordinate axis.'),
    parts: areaPartsSchema,
    x: range.optional().describe('Its range along x, for an area in the yz plane.'),
    y: range.optional().describe('Its range along y, for an area in the zx plane.'),
    z: range.optional().describe('Its range along z, for an area in the xy plane.'),
    allowOverlap,
    ...uniformMaterial,
  })
  .refine(hasOneOf(...AXES), { error: 'solid.oneRange' });

export const plateSchema = z.strictObject({
  shape: z.literal('plate').describe('A thin plate in the xy plane.'),
  parts: areaPartsSchema,
  allowOverlap,
  ...materialFields(quantity(densityIn(2)).describe('Its mass per area.')),
});

export function box(spec: Resolved<z.output<typeof boxSchema>>, setting: Setting): Lump {
  const { x, y, z } = vector3(spec.corner);
  const size = vector3(spec.size.map((value, index) => positive(value, 'size', index)));
  const face = areaParts([{ shape: 'rectangle', corner: [x, y], width: size.x, height: size.y }], setting.units);
  return extrude(new Section(face), { axis: 'z', from: z, to: z + size.z }, spec, setting);
}

export function prism(spec: Resolved<z.output<typeof prismSchema>>, setting: Setting): Lump {
  return extrude(sectionOf(spec, setting), rangeOf(spec, AXES), spec, setting);
}

export function plate(spec: Resolved<z.output<typeof plateSchema>>, setting: Setting): Lump {
  return extrude(sectionOf(spec, setting), { axis: 'z', from: 0, to: 0 }, spec, setting);
}

function sectionOf(spec: { parts: AreaPartSpec[]; allowOverlap?: boolean }, setting: Setting): Section {
  spec.parts.forEach((part, index) => {
    if (part.shape !== 'given') return;
    const missing = (['area', 'centroid', 'Ix', 'Iy'] as const).filter((key) => part[key] === undefined);
    if (missing.length > 0) throw new Refusal(message('solid.incompleteSection', { missing }), ['parts', index]);
  });
  return soundSection(areaParts(spec.parts, setting.units), spec.allowOverlap ?? setting.allowOverlap);
}

function extrude(
  section: Section,
  run: Pick<Extruded, 'axis' | 'from' | 'to'>,
  material: Material,
  setting: Setting,
): Lump {
  const { axis, from, to } = run;
  const { area, centroid, moments, parts } = section;
  const place = ({ x, y }: Vector, along: number): Vector3 => inPlane(axis, x, y, along);
  const extent = from === to ? area : area * (to - from);
  const mass = uniformMass(material, extent, setting);
  const squares = inPlane(axis, moments.Iy / area, moments.Ix / area, (to - from) ** 2 / 12);
  const bounds = parts.map((part) => part.outline?.bounds ?? { min: part.centroid, max: part.centroid });
  return {
    form: { kind: 'extruded', axis, from, to, section, place },
    box: boxOf(bounds.flatMap(({ min, max }) => [place(min, from), place(max, to)])),
    extent,
    mass,
    centroid: place(centroid, (from + to) / 2),
    spread: spreadOf((i, j) => mass * (i === j ? squares[i] : i !== axis && j !== axis ? moments.Ixy / area : 0)),
  };
}
