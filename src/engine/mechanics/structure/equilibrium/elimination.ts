import { message } from '../../../messages/message.js';
import { Refusal } from '../../../messages/refusal.js';
import { NOISE } from '../../numerics/sums.js';

/** An equation whose coefficients are of the order of 1. Solving uses it up. */
export interface Row {
  constant: number;
  readonly terms: Map<number, number>;
}

/** The solutions are `particular` plus any multiple of each freedom, if `residual` is zero. */
export interface GeneralSolution {
  readonly particular: Float64Array;
  /** Each has 1 as its largest entry, and involves as few variables as it can. */
  readonly freedoms: readonly Float64Array[];
  /** How far the equations contradict one another. */
  readonly residual: number;
}

interface Pivot {
  readonly row: Row;
  readonly column: number;
}

/** A row whose coefficients are all below this waits until last, so that its error does not spread. */
const WEAK = 1e-3;
const MOST_UPDATES = 3e6;

/**
 * Sparse Gaussian elimination that reveals rank. The shortest row goes first, as in the method of joints, so a truss
 * fills in very little; its largest coefficient is the pivot, so no entry grows. What is left of a coefficient
 * below `NOISE` is dropped, and that decides rank.
 */
export function solveRows(rows: readonly Row[], variables: number): GeneralSolution {
  const rowsWith = Array.from({ length: variables }, () => new Set<Row>());
  for (const row of rows) {
    for (const [column, value] of row.terms) {
      if (Math.abs(value) < NOISE) row.terms.delete(column);
      else rowsWith[column]?.add(row);
    }
  }
  const waiting = new Set(rows);
  const pivots: Pivot[] = [];
  let updates = 0;
  for (let pivot = nextPivot(waiting); pivot; pivot = nextPivot(waiting)) {
    waiting.delete(pivot.row);
    pivots.push(pivot);
    updates += eliminate(pivot, rowsWith);
    if (updates > MOST_UPDATES) throw new Refusal(message('structure.tooMuchWork'));
  }
  pivots.reverse();
  const pivotColumns = new Set(pivots.map(({ column }) => column));
  const free = [...rowsWith.keys()].filter((column) => !pivotColumns.has(column));
  return {
    particular: substituteBack(pivots, variables),
    freedoms: free.map((column) => normalized(substituteBack(pivots, variables, column))),
    residual: Math.hypot(...[...waiting].map(({ constant }) => constant)),
  };
}

function nextPivot(waiting: ReadonlySet<Row>): Pivot | undefined {
  let best: Pivot | undefined;
  let bestSize = 0;
  for (const row of waiting) {
    if (best && bestSize >= WEAK && row.terms.size >= best.row.terms.size) continue;
    for (const [column, value] of row.terms) {
      const size = Math.abs(value);
      if (size > bestSize || (size >= WEAK && best?.row !== row)) [best, bestSize] = [{ row, column }, size];
    }
    if (bestSize >= WEAK && best?.row.terms.size === 1) break;
  }
  return best;
}

/** Removes the pivot's variable from the rows that wait, and returns how many entries that changed. */
function eliminate({ row, column }: Pivot, rowsWith: readonly Set<Row>[]): number {
  for (const other of row.terms.keys()) rowsWith[other]?.delete(row);
  const targets = [...(rowsWith[column] ?? [])];
  for (const target of targets) {
    const factor = (target.terms.get(column) ?? 0) / (row.terms.get(column) ?? 1);
    target.constant -= factor * row.constant;
    for (const [other, value] of row.terms) {
      const updated = (target.terms.get(other) ?? 0) - factor * value;
      if (other === column || Math.abs(updated) < NOISE) {
        target.terms.delete(other);
        rowsWith[other]?.delete(target);
      } else {
        target.terms.set(other, updated);
        rowsWith[other]?.add(target);
      }
    }
  }
  return targets.length * row.terms.size;
}

/** The solution with every free variable zero; or, with `free`, the unloaded solution in which that one is 1. */
function substituteBack(pivots: readonly Pivot[], variables: number, free?: number): Float64Array {
  const values = new Float64Array(variables);
  if (free !== undefined) values[free] = 1;
  for (const { row, column } of pivots) {
    let sum = free === undefined ? row.constant : 0;
    for (const [other, value] of row.terms) sum += value * (values[other] ?? 0);
    values[column] = -sum / (row.terms.get(column) ?? 1);
  }
  return values;
}

export function largestSize(values: Iterable<number>): number {
  let largest = 0;
  for (const value of values) largest = Math.max(largest, Math.abs(value));
  return largest;
}

function normalized(values: Float64Array): Float64Array {
  const largest = largestSize(values);
  return values.map((value) => value / largest);
}
