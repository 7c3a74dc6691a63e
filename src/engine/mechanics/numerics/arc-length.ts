import { addUp, refine, type Interval, type Rule } from './quadrature.js';
import type { RealFunction } from './search.js';
import { steps } from './sums.js';

const CHORDS = 16;

/**
 * ∫ds, ∫(u − u0) ds and ∫(v − v0) ds along the graph v = f(u). It sums chords and extrapolates to infinitely many
 * (Richardson), so it needs no slope, and a vertical tangent is as good as any other.
 */
export function alongGraph(f: RealFunction, { from, to }: Interval, u0: number, v0: number): number[] {
  const rule: Rule = (start, end) => {
    const us = steps(start, end, CHORDS);
    const points = us.map((u) => ({ u: u - u0, v: f(u) - v0 }));
    let row: number[][] = [];
    for (let stride = CHORDS; stride >= 1; stride /= 2) row = extrapolate(row, sumChords(points, stride));
    const [values = [], rougher = []] = [row.at(-1), row.at(-3)];
    const [length = 0] = values;
    return {
      values,
      errors: values.map((value, i) => Math.abs(value - (rougher[i] ?? 0))),
      sizes: values.map((value, i) => Math.abs(value) + (i === 0 ? 0 : length * (to - from))),
    };
  };
  // An uneven first cut keeps evenly spaced samples from falling in step with a wave.
  const cut = from + 0.4142 * (to - from);
  return addUp([refine(rule, { from, to: cut }), refine(rule, { from: cut, to })]);
}

function sumChords(points: readonly { u: number; v: number }[], stride: number): number[] {
  let [length, uMoment, vMoment] = [0, 0, 0];
  for (let index = 0; ; index += stride) {
    const [a, b] = [points[index], points[index + stride]];
    if (!a || !b) return [length, uMoment, vMoment];
    const chord = Math.sqrt((b.u - a.u) ** 2 + (b.v - a.v) ** 2);
    length += chord;
    uMoment += (chord * (a.u + b.u)) / 2;
    vMoment += (chord * (a.v + b.v)) / 2;
  }
}

/** The next row of Romberg's table, from the row above and the sums with twice as many chords. */
function extrapolate(above: readonly number[][], sums: number[]): number[][] {
  const row = [sums];
  above.forEach((coarse, order) => {
    const fine = row[order] ?? sums;
    row.push(fine.map((value, i) => value + (value - (coarse[i] ?? 0)) / (4 ** (order + 1) - 1)));
  });
  return row;
}
