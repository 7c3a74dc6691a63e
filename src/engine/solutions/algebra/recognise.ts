import { compile } from '../../expressions/compile.js';
import { nameTex } from '../../expressions/tex.js';
import type { Sample } from '../../problems/variants/variant.js';
import {
  DIMENSIONLESS,
  multiplyDimensions,
  raiseDimension,
  sameDimension,
  type Dimension,
} from '../../quantities/dimension.js';
import { SI } from '../../quantities/working-units.js';
import { calc, type Arithmetic } from '../arithmetic.js';
import { firstDependence } from './dependence.js';
import { monomialsOf, type Monomial, type Variable } from './monomials.js';
import { writeRatio } from './ratio.js';

const MOST_VARIABLES = 5;
const HIGHEST_DEGREE = 7;
/** A fit has this many more samples than unknowns, so that it cannot succeed by chance. */
const SPARE_SAMPLES = 6;

/** Undoing a root or an arctangent may leave a ratio of polynomials. */
const WRAPPINGS = [
  { undo: (value: number) => value, power: 1, wrap: (inner: Arithmetic) => inner },
  { undo: (value: number) => value ** 2, power: 2, wrap: (inner: Arithmetic) => calc`sqrt(${inner})` },
  { undo: (value: number) => value ** 2, power: 2, wrap: (inner: Arithmetic) => calc`-sqrt(${inner})` },
  { undo: Math.tan, power: 1, wrap: (inner: Arithmetic) => calc`atan(${inner})` },
];

/**
 * The formula of a symbolic answer. Nobody wrote it down, so it is recognised from the answer's samples, as a ratio of
 * two polynomials with simple coefficients, or as the root or arctangent of one. It must reproduce every sample.
 */
export function recogniseFormula(
  variables: readonly Variable[],
  samples: readonly Sample[],
  dimension: Dimension,
): Arithmetic | undefined {
  if (variables.length > MOST_VARIABLES) return undefined;
  const monomials = monomialsOf(variables, HIGHEST_DEGREE);
  for (const { undo, power, wrap } of WRAPPINGS) {
    const inner = samples.map(({ at, value }) => ({ at, value: undo(value) }));
    for (const [above, below] of candidates(monomials, raiseDimension(dimension, power))) {
      const ratio = fitRatio(above, below, inner);
      if (ratio && reproduces(wrap(ratio), variables, samples)) return wrap(ratio);
    }
  }
  return undefined;
}

/**
 * What a numerator and a denominator may be made of. Dimensions narrow each to a few monomials, unless the problem has
 * fixed sizes, which are numbers in the formula: then any monomial may appear.
 */
function* candidates(monomials: readonly Monomial[], dimension: Dimension): Generator<[Monomial[], Monomial[]]> {
  const having = (wanted: Dimension): Monomial[] => monomials.filter((one) => sameDimension(one.dimension, wanted));
  const tried: Dimension[] = [];
  for (const { dimension: below } of monomials) {
    if (tried.some((other) => sameDimension(other, below))) continue;
    tried.push(below);
    const above = having(multiplyDimensions(below, dimension));
    if (above.length > 0) yield [above, having(below)];
  }
  yield [[...monomials], having(DIMENSIONLESS).slice(0, 1)];
  yield [[...monomials], [...monomials]];
}

/** f = P / Q is the linear relation P − f Q = 0 between columns of samples. */
function fitRatio(above: Monomial[], below: Monomial[], samples: readonly Sample[]): Arithmetic | undefined {
  const columnsOf = (monomials: Monomial[], isBelow: boolean) =>
    monomials.map(({ term, degree, at }) => ({ term, at, isBelow, rank: degree - (monomials[0]?.degree ?? 0) }));
  const columns = [...columnsOf(below, true), ...columnsOf(above, false)]
    .sort((a, b) => a.rank - b.rank)
    .slice(0, Math.max(0, samples.length - SPARE_SAMPLES))
    .map((column) => ({
      ...column,
      values: samples.map(({ at, value }) => column.at(at) * (column.isBelow ? -value : 1)),
    }));
  const rough = firstDependence(columns.map(({ values }) => values));
  if (!rough) return undefined;
  // Fitting again without the columns that hardly count gives the rest to full precision.
  const sizes = columns.map(({ values }, index) => Math.abs(rough[index] ?? 0) * Math.hypot(...values));
  const kept = columns.filter((_, index) => (sizes[index] ?? 0) > 1e-6 * Math.max(...sizes));
  const weights = firstDependence(kept.map(({ values }) => values)) ?? [];
  const terms = kept.map(({ term, isBelow }, index) => ({ ...term, factor: weights[index] ?? NaN, isBelow }));
  return writeRatio(
    terms.filter(({ isBelow }) => !isBelow),
    terms.filter(({ isBelow }) => isBelow),
  );
}

function reproduces(formula: Arithmetic, variables: readonly Variable[], samples: readonly Sample[]): boolean {
  const evaluate = compile(formula, SI);
  return samples.every(({ at, value }) => {
    const scope = new Map(variables.map(({ name }, index) => [nameTex(name), at[index] ?? NaN]));
    return Math.abs(Number(evaluate(scope)) - value) <= 1e-8 * Math.abs(value);
  });
}
