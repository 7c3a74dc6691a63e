import { calc, degrees, evaluate, sumOf, type Arithmetic } from '../../arithmetic.js';
import { quantitiesIn, weightOf, type Sum } from '../method/sums.js';
import type { Versioned } from '../method/versions.js';
import { determinant, fit, formulaOf, LINE, PARABOLA, WAVE, type Variable } from './formula-fit.js';

/** A formula in the `search` name, and the arithmetic that gives that name's value, if it has any. */
export interface ClosedForm {
  readonly formula: Arithmetic;
  readonly root?: Arithmetic;
}

/** A golden-section search places a smooth extreme only to about the square root of rounding error. */
const NEAR = 2e-6;

const giving = (value: number, candidates: readonly Arithmetic[]): Arithmetic | undefined =>
  candidates.find((candidate) => Math.abs(evaluate(candidate) - value) <= NEAR * Math.abs(value));

/** With one more equation than forces, eliminating the forces leaves their determinant, which must be zero. */
function eliminated(sums: readonly Sum[]): number {
  const quantities = quantitiesIn(sums.flatMap(({ terms }) => terms)).sort((a, b) => a.tex.localeCompare(b.tex));
  if (quantities.length !== sums.length - 1) return NaN;
  return determinant(sums.map((sum) => [...quantities, undefined].map((quantity) => weightOf(sum, quantity))));
}

/** The one equation that is left in the variable alone. */
export function conditionOn(variable: Variable, sums: readonly Versioned[]): ClosedForm | undefined {
  const values = variable.samples.map((_, index) => eliminated(sums.flatMap(({ versions }) => versions[index] ?? [])));
  for (const basis of [LINE, variable.isAngle ? WAVE : PARABOLA]) {
    const fitted = fit(basis, values, variable);
    const leading = fitted?.findLast((multiple) => multiple !== 0);
    if (!fitted || !leading) continue;
    // Dividing through cancels the weight from an angle of repose, and leaves tan α = μ.
    const divisor = basis === WAVE && fitted[0] === 0 && sums.length > 1 ? leading : Math.sign(leading);
    const multiples = fitted.map((multiple) => multiple / divisor);
    const roots = basis === WAVE ? waveRoots(multiples) : polynomialRoots(multiples);
    return { formula: formulaOf(basis, multiples, variable), root: giving(variable.value, roots) };
  }
  return undefined;
}

/** Of T₂ = T₁ e^(c + k s), where both tensions are known. */
export function beltRoot(variable: Variable, [only, ...others]: readonly Versioned[]): Arithmetic | undefined {
  if (only?.sum.kind !== 'belt' || others.length > 0) return undefined;
  const [tight = 0, loose = 0] = only.sum.terms.map(({ quantity }) => quantity?.value);
  const exponents = only.versions.map(({ terms }) => terms[1]?.factors.at(-1)?.value ?? NaN);
  const [c = 0, k = 0] = fit(LINE, exponents, variable) ?? [];
  return giving(variable.value, [calc`${sumOf([calc`ln(${tight} / ${loose})`, -c])} / ${k}`]);
}

function polynomialRoots([c = 0, b = 0, a = 0]: readonly number[]): Arithmetic[] {
  if (a === 0) return [calc`${-c} / ${b}`];
  if (b === 0) return [calc`sqrt(${-c} / ${a})`];
  const root = calc`sqrt(${Math.abs(b)}^2 - 4 * ${a} * ${c})`;
  return [calc`(${-b} + ${root}) / (2 * ${a})`, calc`(${-b} - ${root}) / (2 * ${a})`];
}

/** Of c + a cos θ + b sin θ. */
function waveRoots([c = 0, a = 0, b = 0]: readonly number[]): Arithmetic[] {
  if (b === 0) return [calc`acos(${-c} / ${a})`];
  if (a === 0) return [calc`asin(${-c} / ${b})`];
  if (c === 0) return [b === 1 ? calc`atan(${-a})` : calc`atan(${-a} / ${b})`];
  const [sine, shift] = [calc`asin(${-c} / hypot(${a}, ${b}))`, calc`atan(${a} / ${b})`];
  return [calc`${sine} - ${shift}`, calc`${degrees(Math.PI)} - ${sine} - ${shift}`];
}

/** A load of the form k / (cos θ + t sin θ), from its value at each sample, and the angle at which it is least. */
export function loadAtAngle(variable: Variable, loads: readonly number[]): ClosedForm | undefined {
  const inverses = loads.map((load) => 1 / load);
  const [c, a = 0, b = 0] = (variable.isAngle ? fit(WAVE, inverses, variable) : undefined) ?? [];
  const root = c === 0 && a !== 0 ? giving(variable.value, [calc`atan(${b / a})`]) : undefined;
  return root && { formula: calc`${1 / a} / ${formulaOf(WAVE, [0, 1, b / a], variable)}`, root };
}
