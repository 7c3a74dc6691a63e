import { DIMENSIONLESS, sameDimension, type Dimension } from '../quantities/dimension.js';
import type { Unit } from '../quantities/unit.js';

export interface NumberType {
  readonly kind: 'number';
  readonly dimension: Dimension;
  /**
   * A bare number is a factor, so any dimension fits: the 3 in `3 * W` may be a lever arm.
   * `dimension` is then what it would be if bare numbers were pure.
   */
  readonly loose?: boolean;
  readonly isAngle?: boolean;
}

/** What is known of a value before any variant is drawn. */
export type ValueType =
  | NumberType
  | { readonly kind: 'condition' }
  | { readonly kind: 'word'; readonly options: readonly string[] }
  | { readonly kind: 'set'; readonly members: readonly string[] };

export function numberOf(dimension: Dimension): NumberType {
  return { kind: 'number', dimension };
}

export const PURE = numberOf(DIMENSIONLESS);
export const BARE: NumberType = { ...PURE, loose: true };
export const ANGLE: NumberType = { ...PURE, isAngle: true };
export const CONDITION: ValueType = { kind: 'condition' };

export function typeOfUnit(unit: Unit | undefined): NumberType {
  return unit ? { kind: 'number', dimension: unit.dimension, isAngle: unit.isAngle } : BARE;
}

export function fits(type: NumberType, dimension: Dimension): boolean {
  return type.loose === true || sameDimension(type.dimension, dimension);
}
