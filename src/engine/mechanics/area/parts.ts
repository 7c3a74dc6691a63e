import * as z from 'zod';
import { within } from '../../messages/refusal.js';
import type { WorkingUnits } from '../../quantities/working-units.js';
import type { Resolved } from '../fields.js';
import { fewCurves, MOST_PARTS } from '../geometry/fields.js';
import { snap } from '../numerics/sums.js';
import type { Shape } from './outline.js';
import { given, givenSchema } from './shapes/given.js';
import { polygon, polygonSchema } from './shapes/polygon.js';
import { rectangle, rectangleSchema } from './shapes/rectangle.js';
import { region, regionSchema } from './shapes/region.js';
import { circle, circleSchema, ellipse, ellipseSchema, sector, sectorSchema } from './shapes/round.js';

const partSchema = z.discriminatedUnion('shape', [
  rectangleSchema,
  polygonSchema,
  circleSchema,
  sectorSchema,
  ellipseSchema,
  regionSchema,
  givenSchema,
]);

/** Bounds the work of checking which edges cross. */
const MOST_VERTICES = 2000;

export const areaPartsSchema = z
  .array(partSchema)
  .min(1)
  .max(MOST_PARTS)
  .refine(...fewCurves)
  .refine((parts) => parts.flatMap((part) => ('vertices' in part ? part.vertices : [])).length <= MOST_VERTICES, {
    error: 'area.tooManyVertices',
    params: { most: MOST_VERTICES },
  })
  .describe('The shapes that are added, or subtracted as holes.');

/** A part as the file gives it, with one draw's numbers. */
export type AreaPartSpec = Resolved<z.output<typeof partSchema>>;
type Specs = { [Spec in AreaPartSpec as Spec['shape']]: Spec };

const SHAPES: { [Name in keyof Specs]: (spec: Specs[Name], units: WorkingUnits) => Shape } = {
  rectangle,
  polygon,
  circle,
  sector,
  ellipse,
  region,
  given,
};

/** A shape in its place in an area. Its own properties are positive even if it is a hole. */
export interface AreaPart extends Shape {
  readonly spec: AreaPartSpec;
  /** −1 for a hole. */
  readonly sign: number;
}

function shapeOf<Name extends keyof Specs>(name: Name, spec: Specs[Name], units: WorkingUnits): Shape {
  return SHAPES[name](spec, units);
}

export function areaPart(spec: AreaPartSpec, units: WorkingUnits): AreaPart {
  const { area, centroid, moments, outline } = shapeOf(spec.shape, spec, units);
  // A centroid that lies on an axis is exactly there, so that a worked solution shows 0 and not 10⁻¹⁷.
  const [x, y] = [snap(centroid.x, Math.sqrt(moments.Iy / area)), snap(centroid.y, Math.sqrt(moments.Ix / area))];
  return { spec, sign: spec.hole ? -1 : 1, area, centroid: { x, y }, moments, outline };
}

export function areaParts(specs: readonly AreaPartSpec[], units: WorkingUnits): AreaPart[] {
  return specs.map((spec, index) => within(['parts', index], () => areaPart(spec, units)));
}
