import type { AnySolution } from '../../mechanics/models.js';

/** What a student's earlier answers say that the model's results are: by result name, in working units. */
export interface Theirs {
  /** Never empty, and never holds a zero. */
  readonly wrong: ReadonlyMap<string, number>;
  /** The results that they got right, as they typed them. */
  readonly right: ReadonlyMap<string, number>;
}

/** How errors travel between the results of one type of model. */
export interface Carrier<Solved = AnySolution> {
  /**
   * What `result` comes to by sound working from the student's wrong results: one value for each route that a student
   * might take, and none if it does not follow from them. It may throw a `Refusal`.
   */
  carry(solution: Solved, result: string, theirs: Theirs): Iterable<number>;
}
