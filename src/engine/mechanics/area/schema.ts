import * as z from 'zod';
import { angle, name, position, type Resolved } from '../fields.js';
import { allowOverlap, fewAxes } from '../geometry/fields.js';
import { areaPartsSchema } from './parts.js';

const axesSchema = z.strictObject({
  origin: z.union([z.literal('centroid'), position]).describe('Where the axes cross: a position, or `centroid`.'),
  angle: z
    .union([z.literal('principal'), angle])
    .optional()
    .describe('How far they are turned counter-clockwise, or `principal` to put their x on the axis of Imax.'),
});

export const areaSchema = z.strictObject({
  type: z.literal('area').describe('A plane area: its centroid, and its first and second moments.'),
  parts: areaPartsSchema,
  axes: z
    .record(name, axesSchema)
    .refine(...fewAxes)
    .optional()
    .describe('More pairs of axes, whose results are `axes.NAME.Ix` and so on.'),
  allowOverlap,
});

export type AreaTree = z.output<typeof areaSchema>;
export type AreaSpec = Resolved<AreaTree>;
