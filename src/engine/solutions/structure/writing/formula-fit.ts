import { cos, sin } from '../../../expressions/arithmetic.js';
import { snap, sum } from '../../../mechanics/numerics/sums.js';
import { largestSize } from '../../../mechanics/structure/equilibrium/elimination.js';
import { NEGLIGIBLE } from '../../../mechanics/structure/layout/measures.js';
import { calc, degrees, sumOf, unknown, type Arithmetic, type Operand } from '../../arithmetic.js';
import { isRound, type Factor } from '../method/terms.js';
import { factorOf, isAngle } from './term-arithmetic.js';

/** The `search` name, its value, and four evenly spaced values near that. */
export interface Variable {
  readonly tex: string;
  readonly isAngle: boolean;
  readonly value: number;
  readonly samples: readonly number[];
}

/** A function of the variable: as a number, and unless it is 1, as it is written. */
type Shape = readonly [at: (s: number) => number, written?: (s: Arithmetic) => Arithmetic];
/** The functions that a formula may be a sum of. */
export type Basis = readonly Shape[];

const ONE: Shape = [(): number => 1];
const ITSELF: Shape = [(s: number): number => s, (s: Arithmetic): Arithmetic => s];
const SQUARE: Shape = [(s: number): number => s ** 2, (s: Arithmetic): Arithmetic => calc`${s}^2`];
const COSINE: Shape = [cos, (s: Arithmetic): Arithmetic => calc`cos(${s})`];
const SINE: Shape = [sin, (s: Arithmetic): Arithmetic => calc`sin(${s})`];

export const LINE: Basis = [ONE, ITSELF];
export const PARABOLA: Basis = [ONE, ITSELF, SQUARE];
export const WAVE: Basis = [ONE, COSINE, SINE];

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

export function formulaOf(
  basis: Basis,
  multiples: readonly number[],
  variable: Variable,
  isAnAngle = false,
): Arithmetic {
  const symbol = unknown(variable.tex, variable.value);
  return sumOf(
    basis.map(([, written], index) => {
      const multiple = multiples[index] ?? 0;
      return written ? multipleOf(multiple, written(symbol)) : multiple && isAnAngle ? degrees(multiple) : multiple;
    }),
  );
}

/** A factor of an equation as a formula in the variable, from its value at each sample; nothing if none fits. */
export function factorThrough(factor: Factor, values: readonly number[], variable: Variable): Operand | undefined {
  if (isAngle(factor)) return sineThrough(factor, values, variable);
  const through = (basis: Basis, power: number): Arithmetic | undefined => {
    const powers = values.map((value) => value ** power);
    const multiples = fit(basis, powers, variable);
    return multiples && formulaOf(basis, multiples, variable);
  };
  // The last is how the height of a ladder goes.
  const square = through(PARABOLA, 2);
  const formula = through(LINE, 1) ?? (variable.isAngle ? through(WAVE, 1) : square && calc`sqrt(${square})`);
  return formula && factorOf(factor, formula);
}

function sineThrough(factor: Factor, angles: readonly number[], variable: Variable): Operand | undefined {
  const line = fit(LINE, angles, variable);
  if (line) {
    const [start = 0, rate = 0] = line;
    const isComplement = Math.abs(start - Math.PI / 2) < NEGLIGIBLE && rate < 0;
    if (!isComplement) return factorOf(factor, formulaOf(LINE, line, variable, true));
    return factorOf({ ...factor, kind: factor.kind === 'sin' ? 'cos' : 'sin' }, formulaOf(LINE, [0, -rate], variable));
  }
  // The slope of a member, one of whose ends moves with the variable: first its rise does, and then its run.
  for (const power of [1, -1]) {
    const ratios = angles.map((angle) => Math.tan(angle) ** power);
    const [start = 0, rate] = fit(LINE, ratios, variable) ?? [];
    if (!rate) continue;
    const fixed = 1 / Math.abs(rate);
    const moving = formulaOf(LINE, [start * fixed, Math.sign(rate)], variable);
    return calc`${(factor.kind === 'sin') === power > 0 ? moving : fixed} / hypot(${moving}, ${fixed})`;
  }
  return undefined;
}
