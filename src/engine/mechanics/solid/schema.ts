import * as z from 'zod';
import { name, quantity, type Resolved } from '../fields.js';
import { allowOverlap, direction3, fewAxes, fewCurves, MOST_PARTS, position3 } from '../geometry/fields.js';
import { solidPartSchema } from './parts.js';

const lineSchema = z.strictObject({
  origin: z.union([z.literal('centroid'), position3]).describe('A point of the line: a position, or `centroid`.'),
  direction: direction3.describe('A vector along the line, of any length, or its angle in the xy plane.'),
});

export const solidSchema = z.strictObject({
  type: z.literal('solid').describe('A body with mass: its volume, centre of mass and mass moments of inertia.'),
  density: quantity().optional().describe('For parts with neither a mass nor a density of their own. 1 by default.'),
  parts: z
    .array(solidPartSchema)
    .min(1)
    .max(MOST_PARTS)
    .refine(...fewCurves)
    .describe('The shapes that are added, or subtracted as holes.'),
  axes: z
    .record(name, lineSchema)
    .refine(...fewAxes)
    .optional()
    .describe('Lines about which `axes.NAME.I` and `axes.NAME.k` are taken.'),
  allowOverlap,
});

export type SolidTree = z.output<typeof solidSchema>;
export type SolidSpec = Resolved<SolidTree>;
