/**
 * Powers of length, force and mass, the three working units of a problem. Time follows from them, as
 * √(mass × length / force), so that `m * g` is a force whichever three an author picks.
 */
export interface Dimension {
  readonly length: number;
  readonly force: number;
  readonly mass: number;
}

export function dimension({ length = 0, force = 0, mass = 0 }: Partial<Dimension>): Dimension {
  return { length, force, mass };
}

export const DIMENSIONLESS = dimension({});
export const LENGTH = dimension({ length: 1 });
export const AREA = dimension({ length: 2 });
export const VOLUME = dimension({ length: 3 });
export const SECOND_MOMENT = dimension({ length: 4 });
export const FORCE = dimension({ force: 1 });
export const MOMENT = dimension({ force: 1, length: 1 });
export const INTENSITY = dimension({ force: 1, length: -1 });
export const STRESS = dimension({ force: 1, length: -2 });
export const MASS = dimension({ mass: 1 });
export const MASS_MOMENT = dimension({ mass: 1, length: 2 });
export const TIME = dimension({ mass: 0.5, length: 0.5, force: -0.5 });

/** The dimension of a × b^exponent. */
export function multiplyDimensions(a: Dimension, b: Dimension, exponent = 1): Dimension {
  return {
    length: a.length + b.length * exponent,
    force: a.force + b.force * exponent,
    mass: a.mass + b.mass * exponent,
  };
}

export function raiseDimension(base: Dimension, exponent: number): Dimension {
  return multiplyDimensions(DIMENSIONLESS, base, exponent);
}

/** Powers may be fractions such as a third, so they are compared with a little slack. */
export function sameDimension(a: Dimension, b: Dimension): boolean {
  return Math.abs(a.length - b.length) + Math.abs(a.force - b.force) + Math.abs(a.mass - b.mass) < 1e-6;
}
