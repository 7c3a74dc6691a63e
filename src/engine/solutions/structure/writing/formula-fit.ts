import { cos, sin } from '../../../expressions/arithmetic.js';
import { snap, sum } from '../../../mechanics/numerics/sums.js';
import { largestSize } from '../../../mechanics/structure/equilibrium/elimination.js';
import { calc, degrees, sumOf, unknown, type Arithmetic, type Operand } from '../../arithmetic.js';
import { isRound } from '../method/terms.js';

/** The `search` name, its value, and four evenly spaced values near that. */
export interface Variable {
  readonly tex: string;
  readonly isAngle: boolean;
  readonly value: number;
  readonly samples: readonly number[];
}

/** The functions that a formula may be a sum of: each as a number, and as it is written. */
export type Basis = readonly (readonly [at: (s: number) => number, written?: (s: Arithmetic) => Arithmetic])[];

export const LINE: Basis = [[() => 1], [(s) => s, (s) => s]];
export const PARABOLA: Basis = [...LINE, [(s) => s ** 2, (s) => calc`${s}^2`]];
export const WAVE: Basis = [[() => 1], [cos, (s) => calc`cos(${s})`], [sin, (s) => calc`sin(${s})`]];

const FIT = 1e-8;

export function determinant(matrix: readonly (readonly number[])[]): number {
  if (matrix.length === 0) return 1;
  const firsts = matrix.map(([first = 0]) => Math.abs(first));
  const index = firsts.indexOf(Math.max(...firsts));
  const [pivot = 0, ...rest] = matrix[index] ?? [];
  if (pivot === 0) return 0;
  const reduced = matrix
    .toSpliced(index, 1)
    .map(([first = 0, ...row]) => row.map((entry, column) => entry - (first / pivot) * (rest[column] ?? 0)));
  return (-1) ** index * pivot * determinant(reduced);
}

/** The multiples of the basis that give these values at the samples, by Cramer's rule; nothing if none do. */
export function fit(basis: Basis, values: readonly number[], { samples }: Variable): number[] | undefined {
  const rows = samples.map((s) => basis.map(([at]) => at(s)));
  const square = rows.slice(0, basis.length);
  const multiples = basis.map(
    (_, column) => determinant(square.map((row, index) => row.with(column, values[index] ?? 0))) / determinant(square),
  );
  const termsOf = (row: readonly number[]): number[] => row.map((entry, column) => entry * (multiples[column] ?? 0));
  const misses = rows.map((row, index) => sum(termsOf(row), (term) => term) - (values[index] ?? 0));
  if (!(largestSize(misses) <= FIT * largestSize(values))) return undefined;
  const terms = termsOf(rows.at(-1) ?? []);
  return multiples.map((multiple, column) => (snap(terms[column] ?? 0, largestSize(terms), 1e-6) === 0 ? 0 : multiple));
}

function multipleOf(factor: number, of: Arithmetic): Operand {
  const size = Math.abs(factor);
  if (size === 0) return 0;
  if (Math.abs(size - 1) < FIT) return factor > 0 ? of : calc`-${of}`;
  const isQuotient = !isRound(size) && isRound(1 / size);
  return isQuotient ? calc`${factor > 0 ? of : calc`-${of}`} / ${1 / size}` : calc`${factor} * ${of}`;
}

export function formulaOf(basis: Basis, multiples: readonly number[], variable: Variable, isAngle = false): Arithmetic {
  const symbol = unknown(variable.tex, variable.value);
  return sumOf(
    basis.map(([, written], index) => {
      const multiple = multiples[index] ?? 0;
      return written ? multipleOf(multiple, written(symbol)) : multiple && isAngle ? degrees(multiple) : multiple;
    }),
  );
}

/** A number of an equation as a formula in the variable, from its value at each sample; nothing if none fits. */
export function formulaThrough(
  values: readonly number[],
  variable: Variable,
  givesAngle: boolean,
): Operand | undefined {
  const through = (basis: Basis, change: (value: number) => number, isAngle = false): Arithmetic | undefined => {
    const multiples = fit(basis, values.map(change), variable);
    return multiples && formulaOf(basis, multiples, variable, isAngle);
  };
  const line = through(LINE, (value) => value, givesAngle);
  if (line) return line;
  if (givesAngle) {
    // The slope of a member, one of whose ends moves with the variable.
    const [rise, run] = [1, -1].map((power) => through(LINE, (angle) => Math.tan(angle) ** power));
    return rise ? calc`atan(${rise})` : run && calc`atan(1 / ${run})`;
  }
  if (variable.isAngle) return through(WAVE, (value) => value);
  // As the height of a ladder is.
  const square = through(PARABOLA, (value) => value ** 2);
  return square && calc`sqrt(${square})`;
}
