import { namesIn } from '../expressions/syntax.js';
import { roundToFigures } from '../quantities/format.js';
import { net } from '../mechanics/numerics/sums.js';
import { asFraction, calc, evaluate, shown, sumOf, type Arithmetic } from './arithmetic.js';

/** Σ c xᵖ, for any real powers: what a student can integrate term by term. */
export type PowerSum = readonly { readonly factor: number; readonly power: number }[];

const MOST_TERMS = 8;

function collect(terms: PowerSum): PowerSum | undefined {
  const rank = (power: number): number => roundToFigures(power, 11);
  const sum = [...new Set(terms.map(({ power }) => rank(power)))]
    .sort((a, b) => a - b)
    .map((key) => terms.filter(({ power }) => rank(power) === key))
    .map((like) => ({ power: like[0]?.power ?? 0, factor: net(like, ({ factor }) => factor) }))
    .filter(({ factor }) => factor !== 0);
  return sum.length <= MOST_TERMS && sum.every(({ factor }) => Number.isFinite(factor)) ? sum : undefined;
}

function multiply(a: PowerSum | undefined, b: PowerSum | undefined): PowerSum | undefined {
  return a && b && collect(a.flatMap((p) => b.map((q) => ({ factor: p.factor * q.factor, power: p.power + q.power }))));
}

function raise(sum: PowerSum | undefined, exponent: number): PowerSum | undefined {
  if (!sum || exponent === 1) return sum;
  if (sum.length <= 1)
    return collect(sum.map(({ factor, power }) => ({ factor: factor ** exponent, power: power * exponent })));
  const isSmallWhole = Number.isInteger(exponent) && exponent > 1 && exponent < MOST_TERMS;
  return isSmallWhole ? multiply(sum, raise(sum, exponent - 1)) : undefined;
}

const MINUS_ONE = [{ factor: -1, power: 0 }];

/** Multiplies out an expression in one variable, raised to `exponent`; nothing if it is not a short sum of powers. */
export function expand(node: Arithmetic, exponent = 1): PowerSum | undefined {
  if (namesIn(node).size === 0) return collect([{ factor: evaluate(node) ** exponent, power: 0 }]);
  if (node.kind === 'name') return [{ factor: 1, power: exponent }];
  if (node.kind === 'unary') return raise(multiply(MINUS_ONE, expand(node.operand)), exponent);
  if (node.kind === 'call')
    return node.name === 'sqrt' && node.args[0] ? expand(node.args[0], exponent / 2) : undefined;
  if (node.kind !== 'binary') return undefined;
  const { operator, left, right } = node;
  if (operator === '^') return namesIn(right).size === 0 ? expand(left, exponent * evaluate(right)) : undefined;
  if (operator === '*') return multiply(expand(left, exponent), expand(right, exponent));
  if (operator === '/') return multiply(expand(left, exponent), expand(right, -exponent));
  const [first, second] = [expand(left), operator === '-' ? multiply(MINUS_ONE, expand(right)) : expand(right)];
  return first && second && raise(collect([...first, ...second]), exponent);
}

export function derivative(sum: PowerSum): PowerSum {
  return sum
    .filter(({ power }) => power !== 0)
    .map(({ factor, power }) => ({ factor: factor * power, power: power - 1 }));
}

export function antiderivative(sum: PowerSum): PowerSum {
  return sum.map(({ factor, power }) => ({ factor: factor / (power + 1), power: power + 1 }));
}

/** A third as ⅓, since no decimal shows it. */
function exactly(value: number): Arithmetic {
  const isShort = Math.abs(shown(value) - value) <= 1e-12 * Math.abs(value);
  const fraction = isShort ? undefined : asFraction(Math.abs(value));
  return fraction ? calc`${Math.sign(value) * fraction[0]} / ${fraction[1]}` : calc`${value}`;
}

export const raised = (base: Arithmetic, power: number): Arithmetic =>
  power === 1 ? base : calc`${base}^${exactly(power)}`;

/** The sum, with `powerOf` giving what stands for each power of the variable. */
export function writeSum(sum: PowerSum, powerOf: (power: number) => Arithmetic): Arithmetic {
  return sumOf(
    sum.map(({ factor, power }) => {
      if (power === 0) return exactly(factor);
      if (Math.abs(Math.abs(factor) - 1) > 1e-12) return calc`${exactly(factor)} * ${powerOf(power)}`;
      return factor > 0 ? powerOf(power) : calc`-${powerOf(power)}`;
    }),
  );
}
