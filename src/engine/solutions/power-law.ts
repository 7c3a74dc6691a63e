import type { Expression } from '../expressions/syntax.js';
import type { Sample } from '../problems/variants/variant.js';
import { asFraction, calc } from './arithmetic.js';

const POWERS = [0, 1, 2, 3, 4, 5, -1, -2, -3, 0.5, 1.5, -0.5];
const MOST_VARIABLES = 4;

const isClose = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 * Math.abs(b);

/**
 * The formula of a symbolic answer, if it is a fraction (perhaps of π) times powers of its variables, as most that
 * come from one integral are. Nobody wrote the formula down, so it is recognised from the answer's samples.
 */
export function powerLaw(variables: readonly string[], samples: readonly Sample[]): Expression | undefined {
  if (variables.length > MOST_VARIABLES || samples.length < variables.length + 3) return undefined;
  const choices = variables.reduce<number[][]>(
    (lists) => lists.flatMap((list) => POWERS.map((p) => [...list, p])),
    [[]],
  );
  for (const powers of choices) {
    const ratio = ({ at, value }: Sample): number => at.reduce((rest, x, i) => rest / x ** (powers[i] ?? 0), value);
    const factor = samples[0] ? ratio(samples[0]) : NaN;
    if (samples.every((sample) => isClose(ratio(sample), factor))) return writeOut(factor, variables, powers);
  }
  return undefined;
}

function writeOut(factor: number, variables: readonly string[], powers: readonly number[]): Expression | undefined {
  for (const pis of [0, 1, -1]) {
    const fraction = asFraction(Math.abs(factor) / Math.PI ** pis);
    if (!fraction) continue;
    const bases: [Expression, number][] = variables.map((name, i) => [{ kind: 'name', name }, powers[i] ?? 0]);
    bases.unshift([{ kind: 'pi' }, pis]);
    const side = (whole: number, sign: number): Expression[] => [
      ...(whole === 1 ? [] : [calc`${whole}`]),
      ...bases.filter(([, p]) => p * sign > 0).map(([base, p]) => (p === sign ? base : calc`${base}^${p * sign}`)),
    ];
    const [above, below] = [productOf(side(fraction[0], 1)) ?? calc`1`, productOf(side(fraction[1], -1))];
    const size = below ? calc`${above} / ${below}` : above;
    return factor < 0 ? calc`-${size}` : size;
  }
  return undefined;
}

function productOf(factors: readonly Expression[]): Expression | undefined {
  return factors.length === 0 ? undefined : factors.reduce((left, right) => calc`${left} * ${right}`);
}
