import { countCollisions } from '../marking/mistakes/collisions.js';
import type { Problem } from '../problems/problem.js';
import { draw, type DrawOptions } from '../problems/variants/draw.js';
import type { Variant } from '../problems/variants/variant.js';

/**
 * Draws a sound variant, and where there is a choice one in which no common mistake would be marked right.
 * The same seed always gives the same variant.
 * @throws ProblemError if no draw is sound
 */
export function drawVariant(problem: Problem, options: DrawOptions): Variant {
  return draw(problem, options, countCollisions);
}
