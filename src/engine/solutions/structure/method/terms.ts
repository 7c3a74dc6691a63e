import { cross, dot, minus, type Vector } from '../../../mechanics/numerics/plane.js';
import { NEGLIGIBLE, RIGHT, UP } from '../../../mechanics/structure/layout/measures.js';
import { roundToFigures } from '../../../quantities/format.js';
import type { Arrow } from './arrows.js';
import type { Quantity } from './quantities.js';

/** A positive number in a term: a load or coefficient, a lever arm, or a function of an angle or exponent. */
export interface Factor {
  readonly kind: 'size' | 'arm' | 'sin' | 'cos' | 'exp';
  readonly value: number;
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

const acuteAngle = (a: Vector, b: Vector): number => Math.atan2(Math.abs(cross(a, b)), Math.abs(dot(a, b)));

export function forceTerms({ cause, direction, factor, quantity }: Arrow, frame: Frame, axis: 0 | 1): Term[] {
  const share = direction ? dot(direction, frame[axis]) : 0;
  if (!direction || Math.abs(share) < NEGLIGIBLE) return [];
  const size = { kind: 'size', value: factor } as const;
  if (acuteAngle(direction, frame[axis]) < NEGLIGIBLE)
    return [{ weight: Math.sign(share) * factor, factors: [size], quantity }];
  // A weight and a normal force are resolved by the slope's own angle, which lies between them.
  const from = (frame === UPRIGHT ? cause.kind === 'normal' : Math.abs(direction.x) < NEGLIGIBLE) ? 1 : 0;
  const resolution = { kind: axis === from ? 'cos' : 'sin', value: acuteAngle(direction, frame[from]) } as const;
  return [{ weight: share * factor, factors: [size, resolution], quantity }];
}

export function isRound(value: number): boolean {
  return Math.abs(roundToFigures(value, 3) - value) <= NEGLIGIBLE * Math.abs(value);
}

/** Force times lever arm; or, if `mayResolve` and that arm is awkward, each component times a round one. */
export function momentTerms(arrow: Arrow, centre: Vector, extent: number, mayResolve: boolean): Term[] {
  const { at, direction, factor, quantity } = arrow;
  if (!direction) return [plainTerm(factor, quantity)];
  const offset = minus(at, centre);
  const withArm = (term: Term, arm: number): Term[] =>
    Math.abs(arm) < NEGLIGIBLE * extent
      ? []
      : [{ weight: term.weight * arm, factors: [...term.factors, { kind: 'arm', value: Math.abs(arm) }], quantity }];
  const arm = cross(offset, direction);
  const whole = withArm(plainTerm(factor, quantity), arm);
  if (whole.length === 0 || !mayResolve || isRound(arm)) return whole;
  return [
    ...forceTerms(arrow, UPRIGHT, 1).flatMap((term) => withArm(term, offset.x)),
    ...forceTerms(arrow, UPRIGHT, 0).flatMap((term) => withArm(term, -offset.y)),
  ];
}
