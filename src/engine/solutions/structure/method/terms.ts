import { cross, dot, type Vector } from '../../../mechanics/numerics/plane.js';
import { NEGLIGIBLE, RIGHT, UP } from '../../../mechanics/structure/layout/measures.js';
import { roundToFigures } from '../../../quantities/format.js';
import { DEGREE } from '../../../quantities/unit.js';
import type { Arrow } from './arrows.js';
import type { Quantity } from './quantities.js';

/** A positive number in a term: a load or coefficient, a lever arm, or a function of an angle or exponent. */
export interface Factor {
  readonly kind: 'size' | 'arm' | 'sin' | 'cos' | 'exp';
  readonly value: number;
  /** What it is worked out from: for an arm the hypotenuse and the other side, and for an exponent μ and β. */
  readonly from?: readonly [number, number];
}

/** One force's part in an equation. `weight` is the product of the factors, with its sign. */
export interface Term {
  readonly weight: number;
  readonly factors: readonly Factor[];
  readonly quantity?: Quantity;
}

/** Two perpendicular axes: x and y, or along and normal to a slope. */
export type Frame = readonly [Vector, Vector];
export const UPRIGHT: Frame = [RIGHT, UP];

export function plainTerm(weight: number, quantity?: Quantity): Term {
  return { weight, factors: [{ kind: 'size', value: Math.abs(weight) }], quantity };
}

export const acuteAngle = (a: Vector, b: Vector): number => Math.atan2(Math.abs(cross(a, b)), Math.abs(dot(a, b)));

/** A face that is steeper than this is a wedge's, whose angle is measured from the vertical. */
const STEEPEST_SLOPE = 70 * DEGREE.factor;

/** The axis that a force's angle is measured from. A weight and a normal force are resolved by the slope's own angle. */
export function referenceAxis(cause: Arrow['cause'], direction: Vector, frame: Frame): 0 | 1 {
  if (frame !== UPRIGHT) return Math.abs(direction.x) < NEGLIGIBLE ? 1 : 0;
  if (!('contact' in cause)) return 0;
  const isSteep = acuteAngle(cause.contact.tangent, RIGHT) > STEEPEST_SLOPE;
  return (cause.kind === 'normal') === isSteep ? 0 : 1;
}

export function forceTerms({ cause, direction, factor, quantity }: Arrow, frame: Frame, axis: 0 | 1): Term[] {
  const share = direction ? dot(direction, frame[axis]) : 0;
  if (!direction || Math.abs(share) < NEGLIGIBLE) return [];
  const size = { kind: 'size', value: factor } as const;
  if (acuteAngle(direction, frame[axis]) < NEGLIGIBLE)
    return [{ weight: Math.sign(share) * factor, factors: [size], quantity }];
  const from = referenceAxis(cause, direction, frame);
  const resolution = { kind: axis === from ? 'cos' : 'sin', value: acuteAngle(direction, frame[from]) } as const;
  return [{ weight: share * factor, factors: [size, resolution], quantity }];
}

/** Whether it is short enough to be one of the problem's own numbers. */
export function isRound(value: number): boolean {
  return Math.abs(roundToFigures(value, 5) - value) <= NEGLIGIBLE * Math.abs(value);
}
