import * as z from 'zod';
import { numberOf } from '../../expressions/types.js';
import { within } from '../../messages/refusal.js';
import { AREA, LENGTH } from '../../quantities/dimension.js';
import { allowOverlap, fewCurves, MOST_PARTS } from '../geometry/fields.js';
import { componentResults, geometryModel, GeometrySolution, type Draw, type Result } from '../geometry/results.js';
import type { ModelType, Solution } from '../model.js';
import { LineBody } from './body.js';
import { linePart, linePartSchema, type LinePart } from './parts.js';
import { checkWires } from './soundness.js';

const lineSchema = z.strictObject({
  type: z.literal('line').describe('A wire or outline: its length, its centroid, and the surface that it sweeps.'),
  parts: z
    .array(linePartSchema)
    .min(1)
    .max(MOST_PARTS)
    .refine(...fewCurves)
    .describe('The pieces, all of one weight per length.'),
  allowOverlap,
});

export type LineTree = z.output<typeof lineSchema>;

const RESULTS = new Map<string, Result<LineBody>>([
  ['length', { type: numberOf(LENGTH), of: ({ length }) => length }],
  ...Object.entries(componentResults('centroid', numberOf(LENGTH), ({ centroid }: LineBody) => centroid)),
  ['revolved.x', { type: numberOf(AREA), of: (body) => body.revolved('x') }],
  ['revolved.y', { type: numberOf(AREA), of: (body) => body.revolved('y') }],
]);

export class LineSolution extends GeometrySolution<LineTree, LineBody> implements Solution {
  readonly type = 'line';
  readonly parts: readonly LinePart[];

  constructor(draw: Draw<LineTree, LineBody>) {
    const parts = draw.spec.parts.map((spec, index) => within(['parts', index], () => linePart(spec, draw.units)));
    if (!draw.spec.allowOverlap) checkWires(parts);
    super(draw, new LineBody(parts));
    this.parts = parts;
  }

  /** Nothing is subtracted, so every line is well conditioned. */
  doubt(): undefined {
    return undefined;
  }
}

export const lineModel: ModelType<LineTree, LineSolution> = {
  schema: lineSchema,
  compile: (tree, parameters) => geometryModel(tree, parameters, RESULTS, (draw) => new LineSolution(draw)),
};
