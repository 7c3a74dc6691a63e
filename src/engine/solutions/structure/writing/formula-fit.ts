import { cos, sin } from '../../../expressions/arithmetic.js';
import { snap } from '../../../mechanics/numerics/sums.js';
import { calc, degrees, sumOf, unknown, type Arithmetic, type Operand } from '../../arithmetic.js';

/** The `search` name, its value, and four evenly spaced values near that. */
export interface Variable {
  readonly tex: string;
  readonly isAngle: boolean;
  readonly value: number;
  readonly samples: readonly number[];
}

const FIT = 1e-8;

const multiple = (factor: number, of: Arithmetic): Operand =>
  Math.abs(Math.abs(factor) - 1) < FIT ? (factor > 0 ? of : calc`-${of}`) : factor && calc`${factor} * ${of}`;

/** A number of an equation as a formula in the variable, from its value at each sample; nothing if none fits. */
export function formulaThrough(
  values: readonly number[],
  variable: Variable,
  givesAngle: boolean,
): Operand | undefined {
  const line = lineThrough(values, variable, givesAngle);
  if (line !== undefined) return line;
  if (!givesAngle) return variable.isAngle ? waveThrough(values, variable) : rootThrough(values, variable);
  // The slope of a member, one of whose ends moves with the variable.
  const [rise, run] = [1, -1].map((power) =>
    lineThrough(
      values.map((angle) => Math.tan(angle) ** power),
      variable,
      false,
    ),
  );
  if (rise !== undefined) return calc`atan(${rise})`;
  return run === undefined ? undefined : calc`atan(1 / ${run})`;
}

const clean = (value: number, values: readonly number[]): number => snap(value, Math.max(...values), 1e-6);

function fits(formula: (s: number) => number, values: readonly number[], { samples }: Variable): boolean {
  return samples.every((s, index) => Math.abs(formula(s) - (values[index] ?? 0)) <= FIT * Math.max(...values));
}

/** a + b s. */
function lineThrough(values: readonly number[], variable: Variable, givesAngle: boolean): Operand | undefined {
  const [[s0 = 0, s1 = 0], [v0 = 0, v1 = 0]] = [variable.samples, values];
  const slope = (v1 - v0) / (s1 - s0);
  if (!fits((s) => v0 + slope * (s - s0), values, variable)) return undefined;
  const start = clean(v0 - slope * s0, values);
  return sumOf([start && givesAngle ? degrees(start) : start, multiple(slope, unknown(variable.tex, variable.value))]);
}

/** √(c + b s + a s²), as the height of a ladder is. */
function rootThrough(values: readonly number[], variable: Variable): Operand | undefined {
  const squares = values.map((value) => value ** 2);
  const [[s0 = 0, s1 = 0, s2 = 0], [v0 = 0, v1 = 0, v2 = 0]] = [variable.samples, squares];
  const a = ((v2 - v1) / (s2 - s1) - (v1 - v0) / (s1 - s0)) / (s2 - s0);
  const b = clean(((v1 - v0) / (s1 - s0) - a * (s0 + s1)) * s2, squares) / s2;
  const c = clean(v0 - b * s0 - a * s0 ** 2, squares);
  if (!fits((s) => c + b * s + a * s ** 2, squares, variable)) return undefined;
  const symbol = unknown(variable.tex, variable.value);
  return calc`sqrt(${sumOf([c, multiple(b, symbol), multiple(a, calc`${symbol}^2`)])})`;
}

/** c + a cos s + b sin s. */
function waveThrough(values: readonly number[], variable: Variable): Operand | undefined {
  const [[s0 = 0, s1 = 0, s2 = 0], [v0 = 0, v1 = 0, v2 = 0]] = [variable.samples, values];
  const [c1, n1, c2, n2] = [cos(s1) - cos(s0), sin(s1) - sin(s0), cos(s2) - cos(s0), sin(s2) - sin(s0)];
  const a = clean(((v1 - v0) * n2 - (v2 - v0) * n1) / (c1 * n2 - c2 * n1), values);
  const b = clean(((v2 - v0) * c1 - (v1 - v0) * c2) / (c1 * n2 - c2 * n1), values);
  const c = clean(v0 - a * cos(s0) - b * sin(s0), values);
  if (!fits((s) => a * cos(s) + b * sin(s) + c, values, variable)) return undefined;
  const symbol = unknown(variable.tex, variable.value);
  return sumOf([c, multiple(a, calc`cos(${symbol})`), multiple(b, calc`sin(${symbol})`)]);
}
