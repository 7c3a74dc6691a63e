import { NOISE } from '../../../mechanics/numerics/sums.js';
import { largestSize, solveRows, type GeneralSolution } from '../../../mechanics/structure/equilibrium/elimination.js';
import type { Quantity } from './quantities.js';
import { quantitiesIn, weightOf, type Sum } from './sums.js';

/** Past this many equations, it takes too long to find the fewest that will do. */
const MOST_THINNED = 90;

/** Solves for `open`, with every column and row scaled to the order of 1. The constants are shares of the largest term. */
function solveFor(sums: readonly Sum[], open: readonly Quantity[]): GeneralSolution {
  const columns = new Map(open.map((quantity, index) => [quantity, index]));
  const widths = open.map(() => 0);
  const rows = sums.map((sum) => {
    const entries = quantitiesIn(sum.terms).flatMap((quantity): [number, number][] => {
      const column = columns.get(quantity);
      return column === undefined ? [] : [[column, weightOf(sum, quantity)]];
    });
    const height = largestSize(entries.map(([, weight]) => weight)) || 1;
    for (const [column, weight] of entries) widths[column] = Math.max(widths[column] ?? 0, Math.abs(weight / height));
    return { constant: weightOf(sum, undefined) / height, entries, height };
  });
  const load = largestSize(rows.map(({ constant }) => constant)) || 1;
  return solveRows(
    rows.map(({ constant, entries, height }) => ({
      constant: constant / load,
      terms: new Map(entries.map(([column, weight]) => [column, weight / height / (widths[column] ?? 1)])),
    })),
    open.length,
  );
}

export function openIn(sums: readonly Sum[], known: ReadonlySet<Quantity>): Quantity[] {
  return quantitiesIn(sums.flatMap(({ terms }) => terms)).filter((quantity) => !known.has(quantity));
}

/** The quantities that these equations fix between them. */
export function fixedBy(sums: readonly Sum[], known: ReadonlySet<Quantity>): Quantity[] {
  const open = openIn(sums, known);
  const { freedoms } = solveFor(sums, open);
  return open.filter((_, column) => freedoms.every((freedom) => Math.abs(freedom[column] ?? 0) < NOISE));
}

export function contradict(sums: readonly Sum[]): boolean {
  return solveFor(sums, openIn(sums, new Set())).residual > 1e-7;
}

/** Leaves out each equation in turn, the longest first, if the rest still suffice. */
export function thinned(sums: readonly Sum[], suffice: (sums: readonly Sum[]) => boolean): readonly Sum[] {
  if (sums.length > MOST_THINNED) return sums;
  return sums
    .toSorted((a, b) => b.terms.length - a.terms.length)
    .reduce((kept, sum) => {
      const rest = kept.filter((other) => other !== sum);
      return suffice(rest) ? rest : kept;
    }, sums);
}
