import type { Dimension } from './dimension.js';
import { combineUnits, parseUnit, type Unit, type UnitPower } from './unit.js';

/** The units in which a problem's expressions are evaluated. Angles are always in radians. */
export interface WorkingUnits {
  readonly length: Unit;
  readonly force: Unit;
  readonly mass: Unit;
}

export const SI: WorkingUnits = { length: parseUnit('m'), force: parseUnit('N'), mass: parseUnit('kg') };

/** How many working units make one `unit`. No unit means that the number is in working units already. */
export function sizeOf(unit: Unit | undefined, { length, force, mass }: WorkingUnits): number {
  if (!unit) return 1;
  const powers = unit.dimension;
  return unit.factor / (length.factor ** powers.length * force.factor ** powers.force * mass.factor ** powers.mass);
}

/** The working unit of a dimension, such as `lb*ft` for a moment; none for a pure number. */
export function workingUnit(dimension: Dimension, units: WorkingUnits): Unit | undefined {
  const powers = (['force', 'mass', 'length'] as const)
    .map((base): UnitPower => [units[base], Number(dimension[base].toFixed(6))])
    .filter(([, exponent]) => exponent !== 0);
  return powers.length === 0 ? undefined : combineUnits(powers);
}
