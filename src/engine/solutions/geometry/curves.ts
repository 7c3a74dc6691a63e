import { layer } from '../../expressions/scope.js';
import type { Curve } from '../../mechanics/fields.js';
import type { Interval } from '../../mechanics/numerics/quadrature.js';
import { message } from '../../messages/message.js';
import { hasVariable } from '../algebra/power-sum.js';
import { isVariable } from '../algebra/terms.js';
import { calc, evaluate, inNumbers, rewrite, type Arithmetic } from '../arithmetic.js';
import { functionTex, workIntegral } from '../integrals.js';
import type { Sheet, Working } from '../sheet.js';
import type { Integral } from '../steps.js';
import { settled, withSymbols } from '../substitute.js';

/** The formula that a curve follows on one of its smooth spans, in the problem's own symbols. */
export function curveOn({ instance }: Sheet, { formula, variable }: Curve, { from, to }: Interval): Arithmetic {
  const middle = (from + to) / 2;
  const results = layer(new Map([[variable, middle]]), instance.scope);
  const branch = withSymbols(settled(formula.expression, { ...instance, results }), instance, [variable]);
  const valueOf = (node: Arithmetic): number => evaluate(rewrite(node, (n) => (isVariable(n) ? calc`${middle}` : n)));
  return rewrite(branch, (node) => {
    if (node.kind !== 'call' || !hasVariable(node)) return node;
    const [first = node] = node.args;
    if (node.name === 'abs') return valueOf(first) < 0 ? calc`-${first}` : first;
    if (node.name !== 'min' && node.name !== 'max') return node;
    return node.args.find((arg) => valueOf(arg) === valueOf(node)) ?? node;
  });
}

/** `a ≤ x ≤ b: y₁ = …, y₂ = …`, with each curve as its author wrote it and then in numbers. */
export function writeCurves(sheet: Sheet, span: Interval, curves: readonly (readonly [string, Curve])[]): void {
  const definitions = curves.map(([symbol, curve]) => {
    const formula = curveOn(sheet, curve, span);
    const forms = [formula, inNumbers(formula)].map((form) => functionTex(form, sheet.locale));
    return [symbol, ...new Set(forms)].join(' = ');
  });
  const range = `${sheet.tex(span.from)} \\le ${curves[0]?.[1].variable} \\le ${sheet.tex(span.to)}:\\quad`;
  sheet.display(range, ...definitions.map((tex, index) => (index < definitions.length - 1 ? `${tex},\\quad` : tex)));
}

const isZero = (formula: Arithmetic): boolean => formula.kind === 'number' && formula.value === 0;

/** upperⁿ − lowerⁿ, leaving out a curve that is the axis itself. */
export function differenceOfPowers(upper: Arithmetic, lower: Arithmetic, n: number): Arithmetic {
  const power = (base: Arithmetic): Arithmetic => (n === 1 ? base : calc`${base}^${n}`);
  if (isZero(lower)) return power(upper);
  return isZero(upper) ? calc`-${power(lower)}` : calc`${power(upper)} - ${power(lower)}`;
}

export function writeIntegral(sheet: Sheet, integral: Integral, working: Working): void {
  const worked = workIntegral(integral);
  sheet.equation({ ...working, ...worked, note: worked.arithmetic ? undefined : message('working.numerically') });
}
