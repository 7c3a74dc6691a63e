import type * as z from 'zod';
import type { Field } from '../../mechanics/fields.js';
import type { Data, DataMap } from '../file/data.js';

/** A short description that expands to an ordinary model, whose numbers are still expressions. */
export interface Preset<Shape extends z.ZodRawShape = z.ZodRawShape> {
  /** Its own keys. Any others beside `preset` are the model's, and are added to what it makes. */
  readonly keys: Shape;
  /** A refusal's path starts at the preset's keys. */
  expand(keys: z.output<z.ZodObject<Shape>>, count: Count): DataMap;
}

/** The value in this variant of a whole number that decides the model's shape. */
export type Count = (key: string, least: number, most: number) => number;

export function preset<Shape extends z.ZodRawShape>(keys: Shape, expand: Preset<Shape>['expand']): Preset<Shape> {
  return { keys, expand };
}

/** Builds an expression from others, bracketing those that need it: expr`${span} / ${panels}`. */
export function expr(pieces: TemplateStringsArray, ...operands: (Field | string | number)[]): string {
  const texts = operands.map((operand) => String(typeof operand === 'object' ? operand.written : operand));
  return String.raw({ raw: pieces }, ...texts.map((text) => (/^[\p{L}\d_.]+$/u.test(text) ? text : `(${text})`)));
}

/** The whole numbers from `first` to `last`. */
export function range(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);
}

export function named(numbers: readonly number[], entry: (index: number) => [string, Data]): DataMap {
  return Object.fromEntries(numbers.map(entry));
}

export function weightAt(at: string, weight: Field): DataMap {
  return { at, weight: weight.written };
}

/** A pull of the given size, or else of the unknown size P. */
export function pullAt(at: string, size: Field | undefined, direction: string | number): DataMap {
  return { at, magnitude: size?.written ?? 'P', direction };
}
