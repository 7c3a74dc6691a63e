import { namesIn, type Expression } from '../expressions/syntax.js';
import { expressionTex } from '../expressions/tex.js';
import type { Sheet } from './sheet.js';
import type { Amount, Equation } from './steps.js';
import { settled, withNumbers } from './substitute.js';

/** An author's formula, with each result under the symbol that the working gave it. */
export function formulaTex(sheet: Sheet, expression: Expression): string {
  return expressionTex(expression, { locale: sheet.locale, name: (name) => sheet.symbols.get(name) });
}

/** A formula in symbols and then in numbers. A lone name needs no numbers, and a lone number no symbols. */
export function chainOf(sheet: Sheet, written: Expression): Pick<Equation, 'formula' | 'arithmetic'> {
  const expression = settled(written, sheet.instance);
  const formula = namesIn(expression).size > 0 ? formulaTex(sheet, expression) : undefined;
  const isLone = expression.kind === 'name' || (expression.kind === 'unary' && expression.operand.kind === 'name');
  return isLone ? { formula } : { formula, arithmetic: withNumbers(expression, sheet.instance) };
}

/** One amount and then the other, if the change of unit changes the number. */
export function converting(from: Amount, converted: Amount): (Amount & Pick<Equation, 'converted'>) | undefined {
  return Math.abs(from.value - converted.value) > 1e-9 * Math.abs(from.value) ? { ...from, converted } : undefined;
}
