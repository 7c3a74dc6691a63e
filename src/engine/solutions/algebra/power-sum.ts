import { nodesOf } from '../../expressions/syntax.js';
import { calc, evaluate, sumOf, type Arithmetic } from '../arithmetic.js';
import {
  collectTerms,
  constantTerm,
  exactly,
  isVariable,
  multiplyTerms,
  powerTerm,
  raised,
  raiseTerm,
  writeTerm,
  type Term,
} from './terms.js';

/** Σ c xᵖ, for any real powers, where c may hold symbols: what a student can integrate term by term. */
export type PowerSum = readonly Term[];

const MOST_TERMS = 8;

export const hasVariable = (node: Arithmetic): boolean => nodesOf(node).some(isVariable);

/** The power of the variable in a term. */
export const degreeOf = ({ powers }: Term): number => powers.find(({ base }) => isVariable(base))?.exponent ?? 0;

export const coefficientOf = ({ factor, powers }: Term): Term => ({
  factor,
  powers: powers.filter(({ base }) => !isVariable(base)),
});

function collect(terms: PowerSum): PowerSum | undefined {
  const sum = collectTerms(terms).sort((a, b) => degreeOf(a) - degreeOf(b));
  return sum.length <= MOST_TERMS && sum.every(({ factor }) => Number.isFinite(factor)) ? sum : undefined;
}

function multiply(a: PowerSum | undefined, b: PowerSum | undefined): PowerSum | undefined {
  return a && b && collect(a.flatMap((p) => b.map((q) => multiplyTerms(p, q))));
}

function raise(sum: PowerSum | undefined, exponent: number): PowerSum | undefined {
  if (!sum || exponent === 1) return sum;
  if (sum.length <= 1) return collect(sum.map((term) => raiseTerm(term, exponent)));
  const isSmallWhole = Number.isInteger(exponent) && exponent > 1 && exponent < MOST_TERMS;
  return isSmallWhole ? multiply(sum, raise(sum, exponent - 1)) : undefined;
}

const MINUS_ONE = [constantTerm(-1)];

/** Multiplies out an expression in one variable, raised to `exponent`; nothing if it is not a short sum of powers. */
export function expand(node: Arithmetic, exponent = 1): PowerSum | undefined {
  if (exponent === 0) return [constantTerm(1)];
  const isNumber = nodesOf(node).every(({ kind }) => kind !== 'name' && kind !== 'pi');
  if (isNumber) return collect([constantTerm(evaluate(node) ** exponent)]);
  const sum = expandOperation(node, exponent);
  return sum ?? (isVariable(node) || !hasVariable(node) ? [powerTerm(node, exponent)] : undefined);
}

function expandOperation(node: Arithmetic, exponent: number): PowerSum | undefined {
  if (node.kind === 'unary') return raise(multiply(MINUS_ONE, expand(node.operand)), exponent);
  if (node.kind === 'call') return node.name === 'sqrt' ? expand(node.args[0] ?? node, exponent / 2) : undefined;
  if (node.kind !== 'binary') return undefined;
  const { operator, left, right } = node;
  if (operator === '^') return hasVariable(right) ? undefined : expand(left, exponent * evaluate(right));
  if (operator === '*') return multiply(expand(left, exponent), expand(right, exponent));
  if (operator === '/') return multiply(expand(left, exponent), expand(right, -exponent));
  if (operator !== '+' && operator !== '-') return undefined;
  const [first, second] = [expand(left), operator === '-' ? multiply(MINUS_ONE, expand(right)) : expand(right)];
  return first && second && raise(collect([...first, ...second]), exponent);
}

export function derivative(sum: PowerSum, variable: Arithmetic): PowerSum {
  return collectTerms(sum.map((term) => multiplyTerms(term, constantTerm(degreeOf(term)), powerTerm(variable, -1))));
}

export function antiderivative(sum: PowerSum, variable: Arithmetic): PowerSum {
  return sum.map((term) => multiplyTerms(term, constantTerm(1 / (degreeOf(term) + 1)), powerTerm(variable)));
}

/** The sum, with each coefficient before the power of the variable that `powerOf` writes. */
export function writeSum(sum: PowerSum, powerOf: (degree: number) => Arithmetic): Arithmetic {
  return sumOf(
    sum.map((term) => {
      const [coefficient, degree] = [coefficientOf(term), degreeOf(term)];
      const written = coefficient.powers.length > 0 ? writeTerm(coefficient) : exactly(term.factor);
      if (degree === 0) return written;
      const isUnit = coefficient.powers.length === 0 && Math.abs(Math.abs(term.factor) - 1) <= 1e-12;
      if (isUnit) return term.factor > 0 ? powerOf(degree) : calc`-${powerOf(degree)}`;
      return calc`${written} * ${powerOf(degree)}`;
    }),
  );
}

export const inPowersOf = (variable: Arithmetic, sum: PowerSum): Arithmetic =>
  writeSum(sum, (degree) => raised(variable, degree));
