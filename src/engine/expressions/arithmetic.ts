/** Relative differences below this are left by binary arithmetic and unit conversion, and mean nothing. */
const NOISE = 1e-12;

/** A sum that is exactly zero where its terms cancel to within rounding error. */
export function add(a: number, b: number): number {
  const sum = a + b;
  return Math.abs(sum) < NOISE * Math.abs(a) ? 0 : sum;
}

export function nearlyEqual(a: number, b: number): boolean {
  return a === b || add(a, -b) === 0;
}

/** Odd roots of negative numbers are real: (−8)^(1/3) is −2, so that y³ = x can be drawn on both sides. */
export function power(base: number, exponent: number): number {
  if (base >= 0 || Number.isInteger(exponent)) return base ** exponent;
  for (const root of [3, 5, 7, 9]) {
    const whole = Math.round(exponent * root);
    if (nearlyEqual(exponent * root, whole)) return (whole % 2 === 0 ? 1 : -1) * (-base) ** exponent;
  }
  return NaN;
}

/** Exactly zero at multiples of 180°. */
export function sin(angle: number): number {
  return zeroIfNoise(Math.sin(angle), angle);
}

/** Exactly zero at odd multiples of 90°. */
export function cos(angle: number): number {
  return zeroIfNoise(Math.cos(angle), angle);
}

function zeroIfNoise(value: number, angle: number): number {
  return Math.abs(value) < 1e-15 * Math.abs(angle) ? 0 : value;
}
