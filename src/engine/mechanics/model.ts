import type * as z from 'zod';
import type { Environment } from '../expressions/infer.js';
import type { Scope, Value } from '../expressions/scope.js';
import type { ValueType } from '../expressions/types.js';
import type { Message } from '../messages/message.js';
import type { Dimension } from '../quantities/dimension.js';
import type { PlacedField } from './template.js';

/** One `type` of model. Every refusal's path starts inside the problem's `model`. */
export interface ModelType<Tree, Solved extends Solution> {
  /** Strict objects whose numbers are fields. The message of a custom issue is a message key. */
  readonly schema: z.ZodType<Tree>;
  /** Once for a problem: compiles the fields, and refuses whatever is unsound for every draw. */
  compile(tree: Tree, parameters: Environment): Model<Solved>;
}

export interface Model<Solved extends Solution = Solution> {
  /** The fields, in a tree with the shape of the file's `model`. */
  readonly template: { readonly fields: readonly PlacedField[] };
  /** How many times slower it is to solve than others of its size; 1 by default. */
  readonly effort?: number;
  /** The type of a result, or nothing if the model has none of that name. */
  resultType(name: string): ValueType | undefined;
  /** Candidates for a misspelt result. */
  resultNames(): Iterable<string>;
  /** Solves one draw, given its parameters in working units. Refuses one that is unsound. */
  solve(parameters: Scope): Solved;
}

/** A solved model: the scope in which its results are found. */
export interface Solution extends Scope {
  readonly type: string;
  /**
   * A result in working units, exactly zero if it is zero up to rounding error; nothing for a name that is not a
   * result. Refuses one that statics does not fix.
   */
  get(name: string): Value | undefined;
  /** The size of the largest result of a dimension, or 0 if there is none. It sets the band round a zero. */
  largest(dimension: Dimension): number;
  /**
   * Why this draw should not be set to students who are asked for these results: it is badly conditioned, or a
   * verdict is so close that three-figure working could flip it.
   */
  doubt(results: ReadonlySet<string>): Message | undefined;
  /** Names the case that governs these results, such as which contact slips. One formula holds while it stays the same. */
  regime?(results: ReadonlySet<string>): string;
}
