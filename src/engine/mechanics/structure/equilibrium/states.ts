import { NOISE } from '../../numerics/sums.js';
import { largestSize, solveRows, type GeneralSolution, type Row } from './elimination.js';
import { leastImbalance } from './imbalance.js';
import type { Linear } from './linear.js';

/** A linear form over the states, in units of the loads: `value`, plus each freedom's amount times its rate. */
export interface Reduced {
  readonly value: number;
  readonly rates: readonly number[];
}

/** What makes each equation and variable of the order of 1, whatever the units. */
export interface Scales {
  /** For each variable, how much of it is worth one unit of force: a length for a moment. */
  readonly variables: readonly number[];
  /** The total of the known loads. */
  readonly load: number;
}

/** Forces below this share of the loads are rounding error. */
export const ROUNDING = 1e-9;

/** Every state that satisfies some equations, each of which is in units of force. */
export class States {
  readonly load: number;
  readonly solution: GeneralSolution;
  /** The largest force in one of the states, as a multiple of the loads; at least 1. */
  readonly amplification: number;
  #imbalance?: number;

  constructor(
    private readonly equations: readonly Linear[],
    private readonly scales: Scales,
  ) {
    this.load = scales.load || largestSize(equations.map(({ constant }) => constant)) || 1;
    const rows = equations.map((equation) => this.rowOf(equation));
    this.solution = solveRows(rows, scales.variables.length);
    this.amplification = Math.max(1, largestSize(this.solution.particular));
  }

  /** Whether there is any such state. */
  get exist(): boolean {
    return this.solution.residual <= ROUNDING;
  }

  /** How far the equations are from having a solution, as a share of the loads. It varies smoothly with the layout. */
  get imbalance(): number {
    return (this.#imbalance ??= leastImbalance(
      this.equations.map((equation) => this.rowOf(equation)),
      this.scales.variables.length,
    ));
  }

  /** The form's value, if it is the same in every state. */
  valueOf(form: Linear): number | undefined {
    const { value, rates } = this.reduce(form);
    if (rates.some((rate) => rate !== 0)) return undefined;
    const isRoundingError = Math.abs(value) < Math.max(ROUNDING, 1e-13 * this.amplification);
    return isRoundingError ? 0 : value * this.unitOf(form);
  }

  /** The form's value in one of the states, the same one for every form. */
  someValueOf(form: Linear): number {
    return this.valueOf(form) ?? this.reduce(form).value * this.unitOf(form);
  }

  reduce(form: Linear): Reduced {
    const unit = this.unitOf(form);
    const along = (values: Float64Array): number => {
      let sum = 0;
      for (const [index, coefficient] of form.terms) sum += coefficient * this.scaleOf(index) * (values[index] ?? 0);
      return (sum * this.load) / unit;
    };
    const { particular, freedoms } = this.solution;
    return {
      value: form.constant / unit + along(particular),
      rates: freedoms.map(along).map((rate) => (Math.abs(rate) < NOISE ? 0 : rate)),
    };
  }

  /** How large the form is when its variables are as large as the loads. */
  unitOf({ terms }: Linear): number {
    let largest = 0;
    for (const [index, coefficient] of terms) largest = Math.max(largest, Math.abs(coefficient * this.scaleOf(index)));
    return this.load * (largest || 1);
  }

  /** The same equation in units of force, whatever it compared. */
  asForce(form: Linear): Linear {
    const factor = this.load / this.unitOf(form);
    return {
      constant: form.constant * factor,
      terms: new Map([...form.terms].map(([i, value]) => [i, value * factor])),
    };
  }

  private rowOf({ constant, terms }: Linear): Row {
    const row = { constant: constant / this.load, terms: new Map<number, number>() };
    for (const [index, coefficient] of terms) row.terms.set(index, coefficient * this.scaleOf(index));
    return row;
  }

  private scaleOf(index: number): number {
    return this.scales.variables[index] ?? 1;
  }
}
