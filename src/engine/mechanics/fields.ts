import * as z from 'zod';
import type { Formula } from '../expressions/formula.js';
import type { Scope } from '../expressions/scope.js';
import { DIMENSIONLESS, LENGTH, type Dimension } from '../quantities/dimension.js';

/** How a field's expression is checked, and what it becomes in a variant. */
export type FieldRule =
  /** A number. With no dimension, any fits. */
  | { readonly kind: 'quantity'; readonly dimension?: Dimension }
  /** A number, in radians. */
  | { readonly kind: 'angle' }
  /** A `Curve`. */
  | { readonly kind: 'curve'; readonly variable: string; readonly dimension?: Dimension }
  /** A `Relation`. */
  | { readonly kind: 'relation' };

/** A place in a problem file where an expression may stand. `Template` compiles it, and gives it a value of type T. */
export class Field<T = unknown> {
  declare readonly resolvesTo: T;
  #formula?: Formula;

  constructor(
    readonly written: string | number,
    readonly rule: FieldRule,
  ) {}

  /** There once the field's template is compiled. */
  get formula(): Formula {
    if (!this.#formula) throw new Error(`"${this.written}" is not compiled yet`);
    return this.#formula;
  }

  set formula(formula: Formula) {
    this.#formula = formula;
  }
}

/** An expression with the rest of a variant's values at hand, for showing or evaluating later. */
export interface Relation {
  readonly formula: Formula;
  readonly scope: Scope;
}

/** A function of one variable. `at` may give NaN or ±Infinity, which the model must refuse. */
export interface Curve extends Relation {
  readonly variable: string;
  readonly at: (position: number) => number;
}

/** A tree of fields, with each replaced by its value. */
export type Resolved<T> =
  T extends Field<infer Value> ? Value : T extends object ? { -readonly [K in keyof T]: Resolved<T[K]> } : T;

export const written = z.union([z.number(), z.string()]).meta({ id: 'expression' });

export type FieldSchema<T> = z.ZodType<Field<T>, string | number>;

function field<T>(rule: FieldRule): FieldSchema<T> {
  return written.transform((value) => new Field<T>(value, rule));
}

export function quantity(dimension?: Dimension): FieldSchema<number> {
  return field({ kind: 'quantity', dimension });
}

/** A formula in `variable`. Its dimension is checked only if it does not use the variable. */
export function curve(variable: string, dimension?: Dimension): FieldSchema<Curve> {
  return field({ kind: 'curve', variable, dimension });
}

/** For a schema's `transform`, where another key says which variable a curve is in. */
export function inVariable({ written: value, rule }: Field<Curve>, variable: string): Field<Curve> {
  return new Field(value, { kind: 'curve', variable, dimension: 'dimension' in rule ? rule.dimension : undefined });
}

/** An expression that may name the model's own results. */
export const relation = field<Relation>({ kind: 'relation' });

export const length = quantity(LENGTH);
export const pure = quantity(DIMENSIONLESS);
export const angle = field<number>({ kind: 'angle' });
export const position = z.tuple([length, length]);

/** An angle counter-clockwise from +x, or a vector. */
export const direction = z.union([angle, z.tuple([quantity(), quantity()])]);

/** What may be called a parameter, point, body, answer and so on. */
export const NAME = /^[\p{L}_][\p{L}\d_]*$/u;
export const name = z.string().regex(NAME, { error: 'schema.name' });
