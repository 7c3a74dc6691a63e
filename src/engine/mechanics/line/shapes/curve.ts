import * as z from 'zod';
import { message } from '../../../messages/message.js';
import { Refusal } from '../../../messages/refusal.js';
import { LENGTH } from '../../../quantities/dimension.js';
import { roundToFigures } from '../../../quantities/format.js';
import type { WorkingUnits } from '../../../quantities/working-units.js';
import { Graph, pointOn } from '../../area/edges.js';
import { curve, type Curve, type Resolved } from '../../fields.js';
import { range, rangeOf } from '../../geometry/fields.js';
import { alongGraph } from '../../numerics/arc-length.js';
import { branchOf, smoothSpans } from '../../numerics/curves.js';
import { addUp } from '../../numerics/quadrature.js';
import { boxOf } from '../../numerics/space.js';
import { pairs, snap } from '../../numerics/sums.js';
import type { Wire } from '../wire.js';

export const curveSchema = z
  .strictObject({
    shape: z.literal('curve').describe('The graph of a formula, in the xy plane.'),
    x: z.union([range, curve('y', LENGTH)]).describe('The range of x, or x as a formula in y.'),
    y: z.union([range, curve('x', LENGTH)]).describe('y as a formula in x, or the range of y.'),
  })
  .refine(({ x, y }) => Array.isArray(x) !== Array.isArray(y), { error: 'line.curveRange' });

export type CurveSpec = Resolved<z.output<typeof curveSchema>>;

export function formulaOf({ x, y }: CurveSpec): Curve {
  const formula = Array.isArray(x) ? y : x;
  if (Array.isArray(formula)) throw new Error('The schema lets no curve through without a formula');
  return formula;
}

export function graph(spec: CurveSpec, units: WorkingUnits): Wire {
  const { axis, ...interval } = rangeOf(spec, ['x', 'y']);
  const [formula, path] = [formulaOf(spec), [axis === 'x' ? 'y' : 'x']];
  const pieces = smoothSpans([formula], interval, units).map(
    (span) => new Graph(axis, span.from, span.to, branchOf(formula, span, path)),
  );
  const whole = new Graph(axis, interval.from, interval.to, (u) => pieces.find(({ to }) => u <= to)?.height(u) ?? NaN);
  const [u0, v0] = [interval.from, whole.height(interval.from)];
  const [length = 0, u = 0, v = 0] = addUp(pieces.map((piece) => alongGraph(piece.height, piece, u0, v0)));
  for (const [before, after] of pairs(pieces)) {
    if (Math.abs(before.height(before.to) - after.height(after.from)) <= 1e-4 * length) continue;
    throw new Refusal(message('line.jump', { variable: axis, at: roundToFigures(after.from, 4) }), path);
  }
  return {
    length,
    centroid: { ...pointOn(axis, snap(u0 + u / length, Math.abs(u0)), snap(v0 + v / length, Math.abs(v0))), z: 0 },
    box: boxOf(pieces.flatMap(({ bounds }) => [bounds.min, bounds.max]).map((corner) => ({ ...corner, z: 0 }))),
    at: (t) => ({ ...whole.at(t), z: 0 }),
    chords: whole.chords * Math.min(4, pieces.length ** 2),
  };
}
