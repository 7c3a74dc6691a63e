import { languageOf } from '../../messages/locale.js';
import type { Answer } from '../../problems/problem.js';
import { formatUnit } from '../../quantities/format.js';
import { RADIAN, type Unit } from '../../quantities/unit.js';
import { withoutCompounds } from './compound.js';
import { areAlike, evaluate, type Quantity } from './evaluate.js';
import { rewrite, type Rewrite } from './normalize.js';
import { parseTyped } from './parse.js';
import { unreadable } from './reading.js';
import { isMultipleOfPi } from './trees.js';

/** A quantity, and how to show it: a typed number with all its figures, the result of arithmetic with six. */
export interface Measure extends Quantity {
  readonly figures: number;
}

export const TYPED_FIGURES = 12;
export const WORKED_FIGURES = 6;

const ZERO = /^(?:zero|cero|nil|null?o|nula|صفر)(?!\p{L})/iu;

const ANGLE_SIGN = /^[∠∡∢] ?(?=[-\d.])/;

const MINUS = /^(?:minus|negative|menos|منفی|\(-\)) ?/i;

/** The point that some countries write for "times", in `1,25.10^3`. */
const POINT_FOR_TIMES = /([.,]\d+)\.(?=10\^)/;

/** Right-to-left typing puts things in the order that looks right on the screen. */
const VISUAL_ORDER: readonly Rewrite[] = [
  [/^([A-Za-z][A-Za-z*./^\d]*) (-?[\d.,]+-?)$/, '$2 $1'],
  [/^([\d.,]+) ?-(?= ?\p{L}|$)/u, '-$1'],
];

/** Reads one number or piece of arithmetic, with the unit that was typed. */
export function readMeasure(text: string, expected: Unit | undefined, locale: string): Measure {
  const ordered =
    languageOf(locale) === 'fa' && !/^(?:sin|cos|tan|sqrt)/.test(text) ? rewrite(text, VISUAL_ORDER) : text;
  const plain = withoutCompounds(
    ordered.replace(ANGLE_SIGN, '').replace(ZERO, '0').replace(MINUS, '-').replace(POINT_FOR_TIMES, '$1*'),
  );
  const expression = parseTyped(plain, { locale, unit: expected });
  const { value, unit } = evaluate(expression);
  const isLiteral = (expression.kind === 'unary' ? expression.operand : expression).kind === 'number';
  const isRadians = !unit && expected?.isAngle && isMultipleOfPi(expression);
  return { value, unit: isRadians ? RADIAN : unit, figures: isLiteral ? TYPED_FIGURES : WORKED_FIGURES };
}

/** The value in the answer's unit. Zero needs no unit, even where one is required. */
export function inAnswerUnit({ value, unit }: Quantity, answer: Pick<Answer, 'unit' | 'unitRequired'>): number {
  if (!unit) {
    if (answer.unitRequired && value !== 0) throw unreadable('reading.unitRequired');
    return value;
  }
  if (!areAlike(unit, answer.unit)) {
    throw unit.symbol ? unreadable('reading.dimension', { unit: formatUnit(unit) }) : unreadable('reading.unlikeUnits');
  }
  const converted = value * (unit.factor / (answer.unit?.factor ?? 1));
  if (!Number.isFinite(converted)) throw unreadable('reading.noValue');
  return converted;
}

/** What to show for a measure: itself in the unit that was typed, or else its `converted` value in the answer's. */
export function shownMeasure(measure: Measure, converted: number, answerUnit: Unit | undefined): Measure {
  return measure.unit?.symbol ? measure : { value: converted, unit: answerUnit, figures: measure.figures };
}
