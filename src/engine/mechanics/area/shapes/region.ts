import * as z from 'zod';
import { message } from '../../../messages/message.js';
import { Refusal } from '../../../messages/refusal.js';
import { LENGTH } from '../../../quantities/dimension.js';
import type { WorkingUnits } from '../../../quantities/working-units.js';
import { curve, inVariable, type Resolved } from '../../fields.js';
import { hasOneOf, hole, range, rangeOf } from '../../geometry/fields.js';
import { addUp, integrate } from '../../numerics/quadrature.js';
import { snap } from '../../numerics/sums.js';
import { bandsBetween, outlineOfBands, type Band } from '../bands.js';
import { pointOn } from '../edges.js';
import type { Shape } from '../outline.js';

const edge = curve('x', LENGTH);

export const regionSchema = z
  .strictObject({
    shape: z.literal('region').describe('The area between two curves.'),
    x: range.optional().describe('The range of x, for curves y = f(x).'),
    y: range.optional().describe('The range of y, for curves x = f(y).'),
    between: z.tuple([edge, edge]).describe('The two curves, in either order. Where they cross, both sides count.'),
    hole,
  })
  .refine(hasOneOf('x', 'y'), { error: 'area.regionRange' })
  .transform((part): typeof part => {
    const [first, second] = part.between;
    return part.y ? { ...part, between: [inVariable(first, 'y'), inVariable(second, 'y')] } : part;
  });

export type RegionSpec = Resolved<z.output<typeof regionSchema>>;

export function region(spec: RegionSpec, units: WorkingUnits): Shape {
  const { axis, ...interval } = rangeOf(spec, ['x', 'y']);
  const bands = bandsBetween(spec.between, interval, units);
  const [first] = bands;
  if (!first) throw new Refusal(message('area.emptyRegion'), ['between']);
  // Measuring from a point of the region itself keeps every figure, however far it is from the origin.
  const u0 = (first.from + first.to) / 2;
  const v0 = (first.lower(u0) + first.upper(u0)) / 2;
  const [area = 0, Su = 0, Sv = 0, Suu = 0, Svv = 0, Suv = 0] = addUp(bands.map((band) => strips(band, u0, v0)));
  const [u, v] = [Su / area, Sv / area];
  const spread = pointOn(axis, Suu - area * u * u, Svv - area * v * v);
  return {
    area,
    centroid: pointOn(axis, u0 + u, v0 + v),
    moments: { Ix: spread.y, Iy: spread.x, Ixy: snap(Suv - area * u * v, Math.sqrt(Suu * Svv)) },
    outline: outlineOfBands(axis, bands),
  };
}

/** ∫dA and the integrals of u, v, u², v² and uv, with u along the band and v across it, both from (u0, v0). */
function strips(band: Band, u0: number, v0: number): number[] {
  const strip = (position: number): number[] => {
    const [lower, upper] = [band.lower(position), band.upper(position)];
    const [u, v, h] = [position - u0, (lower + upper) / 2 - v0, upper - lower];
    // Curves that cross faster than they were searched would have their lobes cancel.
    if (h < -1e-3 * band.depth) throw new Refusal(message('curve.divergent'), ['between']);
    return [h, u * h, v * h, u * u * h, (v * v + (h * h) / 12) * h, u * v * h];
  };
  const square = band.depth ** 2;
  return integrate(strip, band, [0, 0, square, 0, 0, square * (band.to - band.from)]);
}
