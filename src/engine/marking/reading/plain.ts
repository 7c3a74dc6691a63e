import { decimalMark } from '../../messages/locale.js';
import { attempt, Refusal } from '../../messages/refusal.js';
import type { Answer } from '../../problems/problem.js';
import type { Unit } from '../../quantities/unit.js';
import { TYPED_FIGURES, type Measure } from './quantity.js';

type Reader = (text: string, answer: Answer, locale: string) => Measure;

const DECIMAL = { '.': /^-?\d{1,20}(?:\.\d{1,20})?/, ',': /^-?\d{1,20}(?:,\d{1,20})?/ };

const ownUnits = new WeakMap<Answer, Unit | undefined>();

/**
 * A shortcut for what most students type: a decimal, alone or before the unit that was asked for. It gives what
 * `readInFull` would, or nothing.
 */
export function readPlain(text: string, answer: Answer, locale: string, readInFull: Reader): Measure | undefined {
  const digits = DECIMAL[decimalMark(locale)].exec(text)?.[0];
  if (digits === undefined) return undefined;
  const value = Number(digits.replace(',', '.')) + 0;
  const ending = text.slice(digits.length).trimStart();
  if (ending === '') return { value, unit: undefined, figures: TYPED_FIGURES };
  if (ending !== answer.unit?.symbol) return undefined;

  if (!ownUnits.has(answer)) ownUnits.set(answer, unitNamed(ending, answer, readInFull));
  const unit = ownUnits.get(answer);
  return unit && { value, unit, figures: TYPED_FIGURES };
}

/** Nothing for a symbol that could run into the number, as `1/m` does, or that the full reader has doubts about. */
function unitNamed(symbol: string, answer: Answer, readInFull: Reader): Unit | undefined {
  if (!/^\p{L}/u.test(symbol)) return undefined;
  const seven = attempt(() => readInFull(`7 ${symbol}`, answer, 'en'));
  return seven instanceof Refusal || seven.value !== 7 || seven.figures !== TYPED_FIGURES ? undefined : seven.unit;
}
