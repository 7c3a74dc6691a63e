import type { ParameterValues } from '../parameters/parameter.js';

/** A number in the answer's unit, a vector of them, a choice's word, or a set's names. */
export type ReferenceValue = number | readonly number[] | string | readonly string[];

export interface Reference {
  readonly value: ReferenceValue;
  /** Where the value is zero: the largest result of the same dimension, in the answer's unit. */
  readonly scale?: number;
  /** For a symbolic answer: the model solved again at other values of the variables. */
  readonly samples?: readonly Sample[];
}

/** All in working units. `at` follows the answer's `variables`. */
export interface Sample {
  readonly at: readonly number[];
  readonly value: number;
}

/** One student's problem. Plain JSON, and all that marking needs beside the problem itself. */
export interface Variant {
  readonly seed: string;
  /** Equal for two variants of a problem just when they agree in every drawn parameter that they use. */
  readonly fingerprint: string;
  readonly parameters: ParameterValues;
  readonly references: Readonly<Record<string, Reference>>;
}
