import { layer } from '../../expressions/scope.js';
import { expressionTex } from '../../expressions/tex.js';
import type { Curve } from '../../mechanics/fields.js';
import type { Interval } from '../../mechanics/numerics/quadrature.js';
import { message } from '../../messages/message.js';
import { calc, type Arithmetic } from '../arithmetic.js';
import { functionTex, workIntegral } from '../integrals.js';
import type { Sheet, Working } from '../sheet.js';
import type { Integral } from '../steps.js';
import { settled, withNumbers } from '../substitute.js';

function pieceOn(sheet: Sheet, { formula, variable }: Curve, { from, to }: Interval): Arithmetic {
  const { problem, scope } = sheet.instance;
  return settled(formula.expression, { problem, results: layer(new Map([[variable, (from + to) / 2]]), scope) });
}

/** The formula that a curve follows on one of its smooth spans, with the variant's numbers in it. */
export function curveOn(sheet: Sheet, curve: Curve, span: Interval): Arithmetic {
  return withNumbers(pieceOn(sheet, curve, span), sheet.instance, [curve.variable]);
}

/** `a ≤ x ≤ b: y₁ = …, y₂ = …`, with each curve as its author wrote it and then in numbers. */
export function writeCurves(sheet: Sheet, span: Interval, curves: readonly (readonly [string, Curve])[]): void {
  const definitions = curves.map(([symbol, curve]) => {
    const inSymbols = expressionTex(pieceOn(sheet, curve, span), { locale: sheet.locale });
    const hasParameters = [...curve.formula.names].some((name) => name !== curve.variable);
    return [symbol, ...(hasParameters ? [inSymbols] : []), functionTex(curveOn(sheet, curve, span), sheet.locale)].join(
      ' = ',
    );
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
