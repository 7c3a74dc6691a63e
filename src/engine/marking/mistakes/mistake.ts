import type { Scope } from '../../expressions/scope.js';
import type { AnySolution } from '../../mechanics/models.js';
import type { Message } from '../../messages/message.js';
import type { Answer } from '../../problems/problem.js';
import type { Instance } from '../../problems/variants/instance.js';

/** From the likeliest down. */
export const LIKELIHOODS = ['common', 'occasional', 'rare'] as const;

/** A misconception, and what a model's results would be under it. */
export interface Mistake<Solved = AnySolution> {
  /** The diagnosis, such as `hole-added`. */
  readonly id: string;
  /**
   * Decides between mistakes that match the same answer; after it, their order in the table does. Draws avoid
   * variants where a common one is marked right, so a common one is worked out in every draw and must be cheap.
   */
  readonly likelihood: (typeof LIKELIHOODS)[number];
  /** Each way to make it here, such as one for each part that can be left out; none if it cannot be made. */
  ways(solution: Solved, instance: Instance): Iterable<Way>;
}

export interface Way {
  /** What to look at again. It holds no value, and does not settle a sign or a verdict. */
  readonly feedback: Message;
  /**
   * The results in working units, best worked out on demand. It gives nothing for a result that the mistake has no
   * bearing on, and may throw a `Refusal` for one that then has no value.
   */
  readonly results: Scope;
  /** For the answers whose own formula the mistake changes. */
  readonly formulas?: ReadonlyMap<Answer, Answer['formulas']>;
}
