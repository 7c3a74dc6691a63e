import {
  DIMENSIONLESS,
  FORCE,
  INTENSITY,
  LENGTH,
  MASS,
  MOMENT,
  STRESS,
  TIME,
  VOLUME,
  type Dimension,
} from './dimension.js';

export interface Unit {
  /** As an author writes it: `kN*m`, `in^4`. */
  readonly symbol: string;
  /** Its size in metres, newtons, kilograms and radians. */
  readonly factor: number;
  readonly dimension: Dimension;
  /** Angles have no dimension, yet `deg` is no unit for a coefficient of friction. */
  readonly isAngle: boolean;
}

// The customary units are exact by definition.
const INCH = 0.0254;
const FOOT = 0.3048;
const POUND_MASS = 0.45359237;
const STANDARD_GRAVITY = 9.80665;
const POUND = POUND_MASS * STANDARD_GRAVITY;
const PSI = POUND / INCH ** 2;
const PSF = POUND / FOOT ** 2;

function family(dimension: Dimension, factors: Record<string, number>, isAngle = false): [string, Unit][] {
  return Object.entries(factors).map(([symbol, factor]) => [symbol, { symbol, factor, dimension, isAngle }]);
}

/** Every simple unit, by its exact symbol. */
export const UNITS: ReadonlyMap<string, Unit> = new Map([
  ...family(LENGTH, { nm: 1e-9, µm: 1e-6, um: 1e-6, mm: 1e-3, cm: 1e-2, dm: 0.1, m: 1, km: 1e3 }),
  ...family(LENGTH, { in: INCH, ft: FOOT, yd: 3 * FOOT, mi: 5280 * FOOT }),
  ...family(VOLUME, { mL: 1e-6, L: 1e-3, gal: 231 * INCH ** 3 }),
  ...family(FORCE, { µN: 1e-6, mN: 1e-3, N: 1, daN: 10, kN: 1e3, MN: 1e6, GN: 1e9, kgf: STANDARD_GRAVITY }),
  ...family(FORCE, { tf: 1000 * STANDARD_GRAVITY }),
  ...family(FORCE, { oz: POUND / 16, lb: POUND, lbf: POUND, kip: 1000 * POUND, ton: 2000 * POUND }),
  ...family(MASS, { mg: 1e-6, g: 1e-3, kg: 1, Mg: 1e3, tonne: 1e3, lbm: POUND_MASS, slug: POUND / FOOT }),
  ...family(STRESS, { Pa: 1, kPa: 1e3, MPa: 1e6, GPa: 1e9, psi: PSI, ksi: 1000 * PSI, psf: PSF, ksf: 1000 * PSF }),
  ...family(INTENSITY, { plf: POUND / FOOT, klf: (1000 * POUND) / FOOT }),
  ...family(MOMENT, { J: 1, kJ: 1e3 }),
  ...family(TIME, { s: 1 }),
  ...family(DIMENSIONLESS, { rad: 1, deg: Math.PI / 180, rev: 2 * Math.PI }, true),
  ...family(DIMENSIONLESS, { '%': 0.01 }),
]);
