import * as z from 'zod';
import { curve, type Curve, type Resolved } from '../../fields.js';
import { position3, positive, runBetween } from '../../geometry/fields.js';
import { smoothSpans } from '../../numerics/curves.js';
import { addUp, integrate } from '../../numerics/quadrature.js';
import { boxOf, byAxis, vector3 } from '../../numerics/space.js';
import { snap } from '../../numerics/sums.js';
import type { Lump } from '../form.js';
import { densityIn, materialFields, neverNegative, uniformMass, varies, type Setting } from '../material.js';
import { axialSpread } from '../tensor.js';

export const rodSchema = z.strictObject({
  shape: z.literal('rod').describe('A slender straight rod.'),
  from: position3.describe('The end from which `s` is measured.'),
  to: position3.describe('The other end.'),
  ...materialFields(curve('s', densityIn(1)).describe('Its mass per length, which may be a formula in `s`.')),
});

/** A rod's mass, how far its centre of mass is from its start, and ∫s² dm about that centre. */
type Loading = [mass: number, arm: number, along: number];

export function rod(spec: Resolved<z.output<typeof rodSchema>>, setting: Setting): Lump {
  const [from, to] = [vector3(spec.from), vector3(spec.to)];
  const { axis, length } = runBetween(from, to, ['from', 'to']);
  const [mass, arm, along] = varies(spec.density)
    ? graded(spec.density, length, setting)
    : uniform(isLight(spec) ? 0 : uniformMass(spec, length, setting), length);
  return {
    form: { kind: 'rod', from, to },
    box: boxOf([from, to]),
    extent: length,
    mass,
    centroid: byAxis((key) => snap(from[key] + axis[key] * arm, Math.abs(from[key]))),
    spread: axialSpread(axis, along, 0),
  };
}

/** A rod of negligible mass is there only to carry the other parts. */
const isLight = ({ mass, density }: Resolved<z.output<typeof rodSchema>>): boolean => (mass ?? density?.at(0)) === 0;

const uniform = (mass: number, length: number): Loading => [mass, length / 2, (mass * length ** 2) / 12];

function graded(density: Curve, length: number, { units }: Setting): Loading {
  const at = neverNegative(density, 'density');
  const element = (s: number): number[] => [1, s, s * s].map((power) => power * at(s));
  const spans = smoothSpans([density], { from: 0, to: length }, units);
  const [mass = 0, first = 0, second = 0] = addUp(spans.map((span) => integrate(element, span)));
  return [positive(mass, 'density'), first / mass, second - first ** 2 / mass];
}
