import { expressionTex } from '../expressions/tex.js';
import { net, steps } from '../mechanics/numerics/sums.js';
import { calc, evaluate, rewrite, shown, sumOf, type Arithmetic } from './arithmetic.js';
import { antiderivative, expand, raised, writeSum, type PowerSum } from './power-sum.js';
import type { Equation, Integral } from './steps.js';

type Piece = Integral['pieces'][number];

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
  const terms = pieces.map(({ from, to, integrand }) => {
    return `\\int_{${tex(calc`${from}`)}}^{${tex(calc`${to}`)}} ${integrandTex(integrand, locale)}\\,d${variable}`;
  });
  if (!factor) return terms.join(' + ');
  return terms.length > 1 ? `${tex(factor)}\\left[${terms.join(' + ')}\\right]` : `${tex(factor)}${terms.join('')}`;
}

/** The integrand as a sum of powers, if it is one throughout the piece: √(x²) is not x where x is negative. */
export function powersOf({ from, to, integrand }: Piece): PowerSum | undefined {
  const sum = expand(integrand);
  if (!sum?.every(({ power }) => power !== -1 && (from >= 0 || Number.isInteger(power)))) return undefined;
  const x = from + 0.382 * (to - from);
  const terms = sum.map(({ factor, power }) => factor * x ** power);
  const actual = evaluate(rewrite(integrand, (node) => (node.kind === 'name' ? calc`${x}` : node)));
  const error = Math.abs(terms.reduce((a, b) => a + b, 0) - actual);
  return error <= 1e-9 * Math.max(0, ...terms.map(Math.abs)) ? sum : undefined;
}

/** Multiplied out far from the origin, a curve's terms may cancel by more figures than a calculator has to spare. */
function cancels(sum: PowerSum, { from, to }: Piece): boolean {
  const sizes = steps(from, to, 7).map((x) => Math.abs(net(sum, ({ factor, power }) => factor * x ** power)));
  return sum.some(({ factor, power }) => Math.abs(factor * Math.max(-from, to) ** power) > 1e4 * Math.max(...sizes));
}

function betweenLimits(sum: PowerSum, { from, to }: Piece): Arithmetic {
  return writeSum(antiderivative(sum), (power) => {
    const [upper, lower] = [raised(calc`${to}`, power), raised(calc`${from}`, power)];
    return from === 0 ? upper : to === 0 ? calc`0 - ${lower}` : calc`${upper} - ${lower}`;
  });
}

/**
 * An integral as a student works it: multiplied out, then integrated term by term between its limits. One that is not
 * a sum of powers is only set up, and gets no arithmetic.
 */
export function workIntegral(integral: Integral): Pick<Equation, 'integral' | 'arithmetic'> {
  const worked = integral.pieces.flatMap((piece) => {
    const sum = powersOf(piece);
    return sum ? [{ piece, sum }] : [];
  });
  if (worked.length < integral.pieces.length || worked.some(({ piece, sum }) => cancels(sum, piece)))
    return { integral };
  const x = variableNamed(integral.variable);
  const pieces = worked.map(({ piece, sum }) => ({ ...piece, integrand: writeSum(sum, (power) => raised(x, power)) }));
  const total = sumOf(worked.map(({ piece, sum }) => betweenLimits(sum, piece)));
  return {
    integral: { ...integral, pieces },
    arithmetic: integral.factor ? calc`${integral.factor} * ${total}` : total,
  };
}
