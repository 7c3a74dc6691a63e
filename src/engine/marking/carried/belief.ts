import { nearlyEqual } from '../../expressions/arithmetic.js';
import type { Carrier, Theirs } from './carrier.js';

interface Results {
  get(name: string): number | undefined;
}

/** What a student takes a geometric model's results to be, when they come to work out one more. */
export class Belief {
  constructor(
    private readonly wrong: Theirs['wrong'],
    private readonly sought: string,
  ) {}

  /** Their value for a result, if they got it wrong; otherwise `truth`. */
  of(name: string, truth: number): number {
    return (name === this.sought ? undefined : this.wrong.get(name)) ?? truth;
  }
}

/** A carrier from a list of routes. A route that none of the student's errors reach is no carrying, and is dropped. */
export function carrierOf<Solved extends Results>(
  routes: (solution: Solved, result: string, belief: Belief) => Iterable<number | undefined>,
): Carrier<Solved> {
  return {
    carry(solution, result, { wrong }) {
      const truth = solution.get(result) ?? NaN;
      const values = new Set(routes(solution, result, new Belief(wrong, result)));
      return [...values].filter(
        (value): value is number => Number.isFinite(value) && !nearlyEqual(Number(value), truth),
      );
    },
  };
}
