import { solveRows, type Row } from './elimination.js';

function dot(a: Float64Array, b: ArrayLike<number>): number {
  return a.reduce((total, value, index) => total + value * (b[index] ?? 0), 0);
}

/**
 * The least that any forces leave unbalanced, in the sense of least squares. By virtual work, it is the part of the
 * loads that lies along the motions in which no unknown force does work.
 *
 * Elimination's own residual will not do for steering towards a position of equilibrium: a nearly balanced
 * `εT = 0` gives T = 0, and leaves the whole load over however small ε is.
 */
export function leastImbalance(rows: readonly Row[], variables: number): number {
  const columns = Array.from({ length: variables }, (): Row => ({ constant: 0, terms: new Map() }));
  rows.forEach(({ terms }, place) => terms.forEach((value, variable) => columns[variable]?.terms.set(place, value)));
  const loads = rows.map(({ constant }) => constant);
  return Math.hypot(...orthonormal(solveRows(columns, rows.length).freedoms).map((motion) => dot(motion, loads)));
}

function orthonormal(motions: readonly Float64Array[]): Float64Array[] {
  const basis: Float64Array[] = [];
  for (let motion of motions) {
    for (const earlier of basis) {
      const share = dot(motion, earlier);
      if (share !== 0) motion = motion.map((value, index) => value - share * (earlier[index] ?? 0));
    }
    const length = Math.sqrt(dot(motion, motion));
    basis.push(motion.map((value) => value / length));
  }
  return basis;
}
