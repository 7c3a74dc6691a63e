import * as z from 'zod';
import type { WorkingUnits } from '../../quantities/working-units.js';
import type { Resolved } from '../fields.js';
import { arc, arcSchema } from './shapes/arc.js';
import { curveSchema, graph } from './shapes/curve.js';
import { segment, segmentSchema } from './shapes/segment.js';
import type { Wire } from './wire.js';

export const linePartSchema = z.discriminatedUnion('shape', [segmentSchema, arcSchema, curveSchema]);

export type LinePartSpec = Resolved<z.output<typeof linePartSchema>>;
type Specs = { [Spec in LinePartSpec as Spec['shape']]: Spec };

const SHAPES: { [Name in keyof Specs]: (spec: Specs[Name], units: WorkingUnits) => Wire } = {
  segment,
  arc,
  curve: graph,
};

export interface LinePart extends Wire {
  readonly spec: LinePartSpec;
}

function wireOf<Name extends keyof Specs>(name: Name, spec: Specs[Name], units: WorkingUnits): Wire {
  return SHAPES[name](spec, units);
}

export function linePart(spec: LinePartSpec, units: WorkingUnits): LinePart {
  return { spec, ...wireOf(spec.shape, spec, units) };
}
