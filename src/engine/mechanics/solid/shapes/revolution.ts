import * as z from 'zod';
import { message } from '../../../messages/message.js';
import { Refusal } from '../../../messages/refusal.js';
import { LENGTH } from '../../../quantities/dimension.js';
import { roundToFigures } from '../../../quantities/format.js';
import { curve, inVariable, type Curve, type Resolved } from '../../fields.js';
import { hasOneOf, positive, range, rangeOf } from '../../geometry/fields.js';
import { branchOf, CURVE_SAMPLES, smoothSpans } from '../../numerics/curves.js';
import { addUp, integrate, type Interval } from '../../numerics/quadrature.js';
import { maximum, type RealFunction } from '../../numerics/search.js';
import { AXES, inPlane, ORIGIN3 } from '../../numerics/space.js';
import type { Lump } from '../form.js';
import { densityIn, materialFields, neverNegative, uniformMass, varies, type Setting } from '../material.js';
import { turnedLump } from '../turned.js';

export const revolutionSchema = z
  .strictObject({
    shape: z.literal('revolution').describe('A solid of revolution about a coordinate axis.'),
    x: range.optional().describe('Its range, if its axis is x.'),
    y: range.optional().describe('Its range, if its axis is y.'),
    z: range.optional().describe('Its range, if its axis is z.'),
    radius: curve('x', LENGTH).describe('The outer radius, as a formula in the coordinate along its axis.'),
    innerRadius: curve('x', LENGTH).optional().describe('The radius of the hollow inside it, likewise.'),
    ...materialFields(curve('x', densityIn(3)).describe('Its mass per volume, which may vary along its axis.')),
  })
  .refine(hasOneOf(...AXES), { error: 'solid.oneRange' })
  .transform((part): typeof part => {
    const variable = AXES.find((axis) => part[axis]) ?? 'x';
    const { radius, innerRadius, density } = part;
    return {
      ...part,
      radius: inVariable(radius, variable),
      ...(innerRadius && { innerRadius: inVariable(innerRadius, variable) }),
      ...(density && { density: inVariable(density, variable) }),
    };
  });

export type RevolutionSpec = Resolved<z.output<typeof revolutionSchema>>;

/** A stretch of the axis along which the radii and the density are smooth. */
interface Length extends Interval {
  readonly outer: RealFunction;
  readonly inner: RealFunction;
}

export function revolution(spec: RevolutionSpec, setting: Setting): Lump {
  const { axis, from, to } = rangeOf(spec, AXES);
  const curves = [spec.radius, spec.innerRadius ?? [], spec.density ?? []].flat();
  const lengths = smoothSpans(curves, { from, to }, setting.units).map((span) => lengthOf(spec, span));
  const density = varies(spec.density) ? neverNegative(spec.density, 'density') : () => 1;
  const sums = addUp(lengths.map((length) => integrate((s) => washer(length, s, s - from, density(s)), length)));
  const [volume = 0, weight = 0, first = 0, second = 0, across = 0] = sums;
  if (!(volume > 0)) throw new Refusal(message('solid.noVolume'), ['radius']);
  const radiusAt =
    (key: 'outer' | 'inner'): RealFunction =>
    (s) =>
      lengths.find((length) => s <= length.to)?.[key](s) ?? 0;
  const direction = inPlane(axis, 0, 0, 1);
  return turnedLump(
    { kind: 'turned', origin: ORIGIN3, axis: direction, from, to, outer: radiusAt('outer'), inner: radiusAt('inner') },
    {
      volume,
      mass: varies(spec.density) ? positive(weight, 'density') : uniformMass(spec, volume, setting),
      arm: from + first / weight,
      along: second / weight - (first / weight) ** 2,
      across: across / weight,
      radius: Math.max(...lengths.map((length) => maximum(length.outer, length.from, length.to, CURVE_SAMPLES))),
    },
  );
}

function lengthOf({ radius, innerRadius }: RevolutionSpec, span: Interval): Length {
  const branch = (curve: Curve, field: string): RealFunction =>
    neverNegative(curve, field, branchOf(curve, span, [field]));
  const outer = branch(radius, 'radius');
  if (!innerRadius) return { ...span, outer, inner: () => 0 };
  const hollow = branch(innerRadius, 'innerRadius');
  const inner: RealFunction = (s) => {
    if (hollow(s) <= outer(s) + 1e-9 * (span.to - span.from)) return hollow(s);
    const values = { variable: radius.variable, at: roundToFigures(s, 4) };
    throw new Refusal(message('solid.insideOut', values), ['innerRadius']);
  };
  return { ...span, outer, inner };
}

/** Per length of axis: dV, dm, its first and second moments along the axis, and its second moment along a diameter. */
function washer({ outer, inner }: Length, position: number, arm: number, density: number): number[] {
  const [R2, r2] = [outer(position) ** 2, inner(position) ** 2];
  const area = Math.PI * (R2 - r2);
  const mass = density * area;
  return [area, mass, mass * arm, mass * arm * arm, (mass * (R2 + r2)) / 4];
}
