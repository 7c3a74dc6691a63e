import { namesIn } from '../../expressions/syntax.js';
import type { Interval } from '../../mechanics/numerics/quadrature.js';
import { derivative, inPowersOf } from '../algebra/power-sum.js';
import { raised } from '../algebra/terms.js';
import { calc, evaluate, rewrite, sumOf, type Arithmetic } from '../arithmetic.js';
import { powersOf, variableNamed } from '../integrals.js';

/** The derivative of each smooth function of one argument. */
const OUTER: Readonly<Record<string, (u: Arithmetic) => Arithmetic>> = {
  sqrt: (u) => calc`1 / (2 * sqrt(${u}))`,
  exp: (u) => calc`exp(${u})`,
  ln: (u) => calc`1 / ${u}`,
  log10: (u) => calc`1 / (${u} * ln(10))`,
  sin: (u) => calc`cos(${u})`,
  cos: (u) => calc`-sin(${u})`,
  tan: (u) => calc`1 / cos(${u})^2`,
  asin: (u) => calc`1 / sqrt(1 - ${u}^2)`,
  acos: (u) => calc`-1 / sqrt(1 - ${u}^2)`,
  atan: (u) => calc`1 / (1 + ${u}^2)`,
};

const is = (node: Arithmetic, value: number): boolean => node.kind === 'number' && node.value === value;

function times(a: Arithmetic, b: Arithmetic): Arithmetic {
  if (is(a, 0) || is(b, 1)) return a;
  if (is(b, 0) || is(a, 1)) return b;
  if (isMinusOne(a)) return negated(b);
  return isMinusOne(b) ? negated(a) : calc`${a} * ${b}`;
}

const isMinusOne = (node: Arithmetic): boolean => namesIn(node).size === 0 && evaluate(node) === -1;

function negated(node: Arithmetic): Arithmetic {
  if (is(node, 0)) return node;
  return node.kind === 'unary' ? node.operand : calc`-${node}`;
}

const total = (...terms: Arithmetic[]): Arithmetic => sumOf(terms.filter((term) => !is(term, 0)));

/** The derivative of a curve in one variable, on a span where it is smooth. */
export function slopeOf(node: Arithmetic, variable: string, span: Interval): Arithmetic {
  if (namesIn(node).size === 0) return calc`0`;
  const powers = powersOf({ ...span, integrand: node });
  const x = variableNamed(variable);
  if (powers) return inPowersOf(x, derivative(powers, x));
  const slope = (inner: Arithmetic): Arithmetic => slopeOf(inner, variable, span);
  if (node.kind === 'unary') return negated(slope(node.operand));
  if (node.kind === 'call') return slopeOfCall(node, slope, (span.from + span.to) / 2);
  if (node.kind !== 'binary') return calc`1`;
  const { operator, left: u, right: v } = node;
  const [du, dv] = [slope(u), slope(v)];
  if (operator === '*') return total(times(du, v), times(u, dv));
  if (operator === '/')
    return is(dv, 0) ? calc`${du} / ${v}` : calc`${total(times(du, v), negated(times(u, dv)))} / ${v}^2`;
  if (operator !== '^') return total(du, operator === '-' ? negated(dv) : dv);
  if (is(dv, 0)) return times(du, times(v, raised(u, evaluate(v) - 1)));
  return times(node, total(times(dv, calc`ln(${u})`), is(du, 0) ? du : calc`${times(v, du)} / ${u}`));
}

function slopeOfCall(
  call: Extract<Arithmetic, { kind: 'call' }>,
  slope: (node: Arithmetic) => Arithmetic,
  middle: number,
): Arithmetic {
  const { name, args } = call;
  const valueOf = (node: Arithmetic): number =>
    evaluate(rewrite(node, (n) => (n.kind === 'name' ? calc`${middle}` : n)));
  const [u = call, v = call] = args;
  const outer = OUTER[name];
  if (outer) return times(slope(u), outer(u));
  if (name === 'abs') return valueOf(u) < 0 ? negated(slope(u)) : slope(u);
  if (name === 'min' || name === 'max') return slope(args.find((arg) => valueOf(arg) === valueOf(call)) ?? u);
  if (name === 'hypot') return calc`${total(...args.map((arg) => times(arg, slope(arg))))} / ${call}`;
  // What remains is atan2, and rounding, which is level between its jumps.
  return name === 'atan2' ? slope(calc`atan(${u} / ${v})`) : calc`0`;
}
