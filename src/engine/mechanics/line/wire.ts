import type { Box, Vector3 } from '../numerics/space.js';

/** One piece of a line, run through as `t` goes from 0 to 1. */
export interface Wire {
  readonly length: number;
  readonly centroid: Vector3;
  readonly box: Box;
  readonly at: (t: number) => Vector3;
  /** How many chords follow it closely. */
  readonly chords: number;
  /** The `t` of a point that lies on it. Curves given by formulas have none. */
  readonly locate?: (point: Vector3) => number;
}
