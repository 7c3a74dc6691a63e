import { languageOf } from '../../messages/locale.js';
import type { Answer } from '../../problems/problem.js';
import { LENGTH, sameDimension } from '../../quantities/dimension.js';
import { formatUnit } from '../../quantities/format.js';
import { isCustomary, RADIAN, type Unit } from '../../quantities/unit.js';
import { withoutCompounds } from './compound.js';
import { areAlike, evaluate, type Quantity } from './evaluate.js';
import { rewrite, type Rewrite } from './normalize.js';
import { parseTyped } from './parse.js';
import { twoReadings, unreadable } from './reading.js';
import { isMultipleOfPi } from './trees.js';

/** A quantity, and how to show it: a typed number with all its figures, the result of arithmetic with six. */
export interface Measure extends Quantity {
  readonly figures: number;
}

export const TYPED_FIGURES = 12;
export const WORKED_FIGURES = 6;

/** Ways of saying a value that are not arithmetic as they stand. */
const SPOKEN: readonly Rewrite[] = [
  [/^[∠∡∢] ?(?=[-\d.])/, ''],
  [/^(?:zero|cero|nil|null?o|nula|صفر)(?!\p{L})/iu, '0'],
  [/^(?:minus|negative|menos|منفی|\(-\)) ?/i, '-'],
  // The point that some countries write for "times", in `1,25.10^3`.
  [/([.,]\d+)\.(?=10\^)/, '$1*'],
  [/(?<=\d) ?(?:millions?|mill[oó]n(?:es)?(?: de)?|میلیون)(?!\p{L})/iu, '*10^6'],
  [/(?<=\d) ?(?:thousand|هزار)(?!\p{L})/iu, '*10^3'],
  [/ (?:times|ضرب ?در) /gi, '*'],
  [/(?<=\d) به توان /g, '^'],
  [/(?<=ra[ií]z)(?: cuadrada)? de /gi, ' '],
  [/(?<!\p{L})(arc|inv) (?=sin|sen|cos|tan|tg)/giu, '$1'],
  [/(?<!\p{L})(?:math|np)\.(?=\p{L})/giu, ''],
  // A mechanical advantage.
  [/^([\d.,]+)(?: ?: ?| to )1$/, '$1'],
];

const HYPHENATED_FRACTION = /^-?(\d+)-([1-9]\d?)\/(2|4|8|16|32|64)(?= ?\p{L}*$)/u;
const TON = /(?<!\p{L})tons?(?!\p{L})/giu;

/** Right-to-left typing puts things in the order that looks right on the screen. */
const VISUAL_ORDER: readonly Rewrite[] = [
  [/^([A-Za-z][A-Za-z*./^\d]*) (-?[\d.,]+-?)$/, '$2 $1'],
  [/^([\d.,]+) ?-(?= ?\p{L}|$)/u, '-$1'],
  [/^°(-?[\d.,]+)$/, '$1°'],
];

/** Reads one number or piece of arithmetic, with the unit that was typed. */
export function readMeasure(text: string, expected: Unit | undefined, locale: string): Measure {
  const ordered =
    languageOf(locale) === 'fa' && !/^(?:sin|cos|tan|sqrt)/.test(text) ? rewrite(text, VISUAL_ORDER) : text;
  // Only in English is a ton 2000 lb, unless the problem is in pounds too.
  const isMetric = languageOf(locale) !== 'en' && !isCustomary(expected);
  const plain = withoutCompounds(rewrite(isMetric ? ordered.replace(TON, 't') : ordered, SPOKEN));
  refuseHyphenatedFraction(plain, expected);
  const expression = parseTyped(plain, { locale, unit: expected });
  const { value, unit } = evaluate(expression);
  const isLiteral = (expression.kind === 'unary' ? expression.operand : expression).kind === 'number';
  const isRadians = !unit && expected?.isAngle && isMultipleOfPi(expression);
  return { value, unit: isRadians ? RADIAN : unit, figures: isLiteral ? TYPED_FIGURES : WORKED_FIGURES };
}

/** Inches and feet have by now claimed `62-1/2"`. With another length, or none, it may still be a mixed number. */
function refuseHyphenatedFraction(text: string, expected: Unit | undefined): void {
  const [found, whole, top, bottom] = HYPHENATED_FRACTION.exec(text) ?? [];
  if (!found || !expected || !sameDimension(expected.dimension, LENGTH) || Number(top) >= Number(bottom)) return;
  throw twoReadings(found, `${whole} ${top}/${bottom}`, `${whole} − ${top}/${bottom}`);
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
