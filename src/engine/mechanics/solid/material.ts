import type * as z from 'zod';
import { message } from '../../messages/message.js';
import { Refusal } from '../../messages/refusal.js';
import { dimension, MASS, type Dimension } from '../../quantities/dimension.js';
import { roundToFigures } from '../../quantities/format.js';
import type { WorkingUnits } from '../../quantities/working-units.js';
import { quantity, type Curve, type FieldSchema } from '../fields.js';
import { hole, positive } from '../geometry/fields.js';
import { finiteCurve, isConstant } from '../numerics/curves.js';
import type { RealFunction } from '../numerics/search.js';

/** The dimension of a mass per length (1), per area (2) or per volume (3). */
export const densityIn = (dimensions: number): Dimension => dimension({ mass: 1, length: -dimensions });

export const mass = quantity(MASS).describe('Its whole mass, in place of a density.');

interface MaterialFields<Density> {
  readonly mass: z.ZodOptional<FieldSchema<number>>;
  readonly density: z.ZodOptional<FieldSchema<Density>>;
  readonly hole: typeof hole;
}

/** The keys that every shape but a particle has. */
export function materialFields<Density>(density: FieldSchema<Density>): MaterialFields<Density> {
  return { mass: mass.optional(), density: density.optional(), hole };
}

export const uniformMaterial = materialFields(
  quantity(densityIn(3)).describe("Its mass per volume: the model's density by default."),
);

export interface Material {
  readonly mass?: number;
  readonly density?: number | Curve;
}

/** What a shape needs from its model. */
export interface Setting {
  readonly units: WorkingUnits;
  readonly density: number;
  readonly allowOverlap?: boolean;
}

export function varies(density: Material['density']): density is Curve {
  return typeof density === 'object' && !isConstant(density);
}

/** The mass of a uniform part of this volume, area or length. */
export function uniformMass({ mass, density }: Material, extent: number, setting: Setting): number {
  if (mass !== undefined) return positive(mass, 'mass');
  return extent * positive(typeof density === 'object' ? density.at(0) : (density ?? setting.density), 'density');
}

/** A curve that stands for a density or a radius, and so may fall to zero but not below. */
export function neverNegative(curve: Curve, field: string, at = finiteCurve(curve, [field])): RealFunction {
  return (position) => {
    const value = at(position);
    if (value >= 0) return value;
    const values = { field, variable: curve.variable, at: roundToFigures(position, 4) };
    throw new Refusal(message('solid.negativeCurve', values), [field]);
  };
}
