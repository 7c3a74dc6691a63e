import { nodesOf } from '../expressions/syntax.js';
import { expressionTex } from '../expressions/tex.js';
import { net, steps, sum as total } from '../mechanics/numerics/sums.js';
import {
  antiderivative,
  coefficientOf,
  degreeOf,
  expand,
  inPowersOf,
  writeSum,
  type PowerSum,
} from './algebra/power-sum.js';
import { isVariable, raised, writeTerm, writeTerms } from './algebra/terms.js';
import { calc, evaluate, inNumbers, rewrite, shown, sumOf, type Arithmetic } from './arithmetic.js';
import type { Equation, Integral, Piece } from './steps.js';

type Worked = Pick<Equation, 'integral' | 'integrated' | 'arithmetic'>;

/** A result in symbols that is longer than this is easier to follow in numbers. */
const MOST_TERMS = 4;

export const variableNamed = (name: string): Arithmetic => ({ kind: 'name', name });

/** A formula in a variable, with its numbers rounded as they are printed. */
export function functionTex(formula: Arithmetic, locale: string): string {
  const rounded = rewrite(formula, (node) =>
    node.kind === 'number' ? { ...node, value: shown(node.value, 5) } : node,
  );
  return expressionTex(rounded, { locale, name: (tex) => tex });
}

export function integrandTex(integrand: Arithmetic, locale: string): string {
  const isSum = integrand.kind === 'unary' || (integrand.kind === 'binary' && '+-'.includes(integrand.operator));
  return isSum ? `\\left(${functionTex(integrand, locale)}\\right)` : functionTex(integrand, locale);
}

export function integralTex({ variable, factor, pieces }: Integral, locale: string): string {
  const tex = (formula: Arithmetic): string => functionTex(formula, locale);
  const terms = pieces.map(({ from, to, limits = [calc`${from}`, calc`${to}`], integrand }) => {
    return `\\int_{${tex(limits[0])}}^{${tex(limits[1])}} ${integrandTex(integrand, locale)}\\,d${variable}`;
  });
  if (!factor) return terms.join(' + ');
  return terms.length > 1 ? `${tex(factor)}\\left[${terms.join(' + ')}\\right]` : `${tex(factor)}${terms.join('')}`;
}

const valuesAt = (sum: PowerSum, x: number): number[] =>
  sum.map((term) => evaluate(writeTerm(coefficientOf(term))) * x ** degreeOf(term));

/** The integrand as a sum of powers, if it is one throughout the piece: √(x²) is not x where x is negative. */
export function powersOf({ from, to, integrand }: Piece): PowerSum | undefined {
  const sum = expand(integrand);
  if (!sum?.map(degreeOf).every((power) => power !== -1 && (from >= 0 || Number.isInteger(power)))) return undefined;
  const x = from + 0.382 * (to - from);
  const terms = valuesAt(sum, x);
  const actual = evaluate(rewrite(integrand, (node) => (isVariable(node) ? calc`${x}` : node)));
  const error = Math.abs(total(terms, Number) - actual);
  return error <= 1e-9 * Math.max(0, ...terms.map(Math.abs)) ? sum : undefined;
}

/** Multiplied out far from the origin, a curve's terms may cancel by more figures than a calculator has to spare. */
function cancels(sum: PowerSum, { from, to }: Piece): boolean {
  const sizes = steps(from, to, 7).map((x) => Math.abs(net(valuesAt(sum, x), Number)));
  return valuesAt(sum, Math.max(-from, to)).some((value) => Math.abs(value) > 1e4 * Math.max(...sizes));
}

function betweenLimits(sum: PowerSum, x: Arithmetic, piece: Piece): Arithmetic {
  const { from, to, limits = [calc`${from}`, calc`${to}`] } = piece;
  return writeSum(antiderivative(sum, x), (power) => {
    const [upper, lower] = [raised(limits[1], power), raised(limits[0], power)];
    return from === 0 ? upper : to === 0 ? calc`0 - ${lower}` : calc`${upper} - ${lower}`;
  });
}

/** The integral multiplied out, and then integrated term by term between its limits. */
function termByTerm(integral: Integral): { integral: Integral; arithmetic: Arithmetic } | undefined {
  const worked = integral.pieces.flatMap((piece) => {
    const sum = powersOf(piece);
    return sum && !cancels(sum, piece) ? [{ piece, sum }] : [];
  });
  if (worked.length < integral.pieces.length) return undefined;
  const x = variableNamed(integral.variable);
  const pieces = worked.map(({ piece, sum }) => ({ ...piece, integrand: inPowersOf(x, sum) }));
  const sum = sumOf(worked.map(({ piece, sum }) => betweenLimits(sum, x, piece)));
  return { integral: { ...integral, pieces }, arithmetic: integral.factor ? calc`${integral.factor} * ${sum}` : sum };
}

function inSymbols(integral: Integral, value: number): Worked | undefined {
  const worked = integral.pieces.every(({ limits }) => limits) ? termByTerm(integral) : undefined;
  const terms = worked && expand(worked.arithmetic);
  if (!worked || !terms || terms.length > MOST_TERMS) return undefined;
  const integrated = writeTerms(terms);
  // A symbol may stand for a negative number, whose roots cannot be taken apart.
  if (!(Math.abs(evaluate(integrated) - value) <= 1e-9 * Math.abs(value))) return undefined;
  return { integral: worked.integral, integrated, arithmetic: inNumbers(integrated) };
}

/**
 * An integral as a student works it: in the problem's own symbols where that is short, and otherwise in numbers. One
 * that is not a sum of powers is only set up, and gets no arithmetic.
 */
export function workIntegral(integral: Integral): Worked {
  const { variable, factor } = integral;
  const pieces = integral.pieces.map(({ from, to, integrand }) => ({ from, to, integrand: inNumbers(integrand) }));
  const numeric = { variable, factor: factor && inNumbers(factor), pieces };
  const worked = termByTerm(numeric);
  if (!worked) return { integral: numeric };
  const hasSymbols = integral.pieces.some(({ integrand }) => hasSymbol(integrand));
  return (hasSymbols ? inSymbols(integral, evaluate(worked.arithmetic)) : undefined) ?? worked;
}

const hasSymbol = (formula: Arithmetic): boolean =>
  nodesOf(formula).some((node) => node.kind === 'name' && !isVariable(node));
