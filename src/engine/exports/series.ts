import { drawVariant } from '../authoring/draw-variant.js';
import type { Problem } from '../problems/problem.js';
import type { Variant } from '../problems/variants/variant.js';

export interface SeriesOptions {
  /** How many variants. */
  readonly count: number;
  readonly seed: string;
  readonly locale: string;
}

/** Variants that differ from each other while the ranges allow. A longer series begins with the shorter one. */
export function drawSeries(problem: Problem, { count, seed }: SeriesOptions): Variant[] {
  const avoid = new Set<string>();
  return Array.from({ length: count }, (_, index) => {
    const variant = drawVariant(problem, { seed: `${seed}/${index + 1}`, avoid });
    if (avoid.has(variant.fingerprint)) avoid.clear();
    avoid.add(variant.fingerprint);
    return variant;
  });
}
