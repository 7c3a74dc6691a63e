import { cos, sin } from '../../expressions/arithmetic.js';
import { isLinear } from '../../expressions/syntax.js';
import { decimalMark } from '../../messages/locale.js';
import { attempt, Refusal } from '../../messages/refusal.js';
import type { Answer } from '../../problems/problem.js';
import { formatNumber, formatUnit, numberTex, unitTex } from '../../quantities/format.js';
import { DEGREE, type Unit } from '../../quantities/unit.js';
import { bearingOf } from './bearings.js';
import { splitComponents, unwrap } from './components.js';
import { evaluate, scaled, type Quantity } from './evaluate.js';
import { readValueOf } from './labels.js';
import { parseTyped } from './parse.js';
import { withoutProse } from './prose.js';
import { inAnswerUnit, readMeasure, WORKED_FIGURES } from './quantity.js';
import { unreadable, type Reading } from './reading.js';
import { readSigned } from './scalar.js';
import { splitSense } from './senses.js';

const AXES = ['x', 'y', 'z'];
const BASIS = ['i', 'j', 'k'];
const BASIS_NAMES = new Map(BASIS.flatMap((name) => [name, name.toUpperCase()].map((typed) => [typed, name])));

/** `e_x`, `u_y` and `i-hat` are other names for i, j and k. */
const OTHER_BASIS = /(?<!\p{L})(?:[eua]_?([xyz])|([ijk])(?:[ _-]?hat|\^))(?!\p{L})/gu;
const BASIS_ON_UNIT = /(?<=N|lb)(?=[ijk](?!\p{L}))/gu;
/** A capital J alone is joules, and a k alone kips. */
const HAS_BASIS = /(?<!\p{L})[ijI](?!\p{L})/u;
const POLAR =
  / ?(?:[@∠∡∢⦟]|(?<!\p{L})(?:at an angle of|at|angle|a(?! la )|con (?:un )?[aá]ngulo de|با زاویه)(?= )|,? ?(?:θ|theta) ?=|(?<=[\d\p{L}] ?)<(?!.*>)) ?|(?<=^[^@∠↗↖↙↘]+),? (?=[↗↖↙↘] ?[\d.])/u;
const POLAR_PAIR =
  /^[([]?([^;]+?)(?:;|, ) ?([^;]*(?:°|deg|degrees|rad)(?: ?[↗↖↙↘]| (?:above|below|from) [^;,]+)?)[)\]]?$/;
const POINT_NAME = /^[A-Z] ?(?=\([^()]*[,;])/;
const TRANSPOSED = /(?<=[)\]])\^T(?!\p{L})/u;
/** A plane vector may be written in space. Without the space, `1,250,0` could be one number. */
const ZERO_THIRD = /^([^,;]+[,;] [^,;]+)[,;] 0$/;
const LABEL = /^[^=~:;,]*[=~:] ?/;
const COMPONENT_LABEL = /([xyz])(?:[ _]?bar|_?[cgCG])?[)}]? ?[=~:]/i;

/** Reads a vector as components, as a sum of unit vectors, or as a size and an angle. */
export function readVector(text: string, answer: Answer, locale: string): Reading {
  const quantities = readQuantities(withoutProse(text), answer, locale);
  // A unit typed once, as in `3, -4 kN`, is for every component.
  const typed = quantities.findLast(({ unit }) => unit)?.unit;
  const given = quantities.map(({ value, unit = typed }) => inAnswerUnit({ value, unit }, answer));
  const unit = typed?.symbol ? typed : answer.unit;
  const size = (answer.unit?.factor ?? 1) / (unit?.factor ?? 1);
  return {
    given,
    ...showVector(
      given.map((value) => value * size),
      unit,
      locale,
      WORKED_FIGURES,
    ),
  };
}

export function showVector(
  values: readonly number[],
  unit: Unit | undefined,
  locale: string,
  figures: number,
): Omit<Reading, 'given'> {
  const separator = decimalMark(locale) === ',' ? ';' : ',';
  const list = (show: typeof formatNumber, space: string): string =>
    `(${values.map((value) => show(value, { locale, figures })).join(separator + space)})`;
  return {
    readAs: list(formatNumber, ' ') + (unit ? ` ${formatUnit(unit)}` : ''),
    tex: () => list(numberTex, '\\ ') + (unit ? `\\,${unitTex(unit)}` : ''),
  };
}

function readQuantities(whole: string, answer: Answer, locale: string): Quantity[] {
  const count = answer.formulas.length;
  const text = withoutLabel(whole)
    .replace(POINT_NAME, '')
    .replace(TRANSPOSED, '')
    .replace(BASIS_ON_UNIT, ' ')
    .replace(OTHER_BASIS, (_, axis?: string, name?: string) => name ?? BASIS[AXES.indexOf(axis ?? '')] ?? '');
  const isAlongZ = count === 3 && /^[^,;]*(?<!\p{L})k(?!\p{L})[^,;]*$/u.test(text);
  if (HAS_BASIS.test(text) || isAlongZ) return readValueOf(text, (sum) => readUnitVectors(sum, answer, locale));
  const polar = POLAR.test(text) ? text.split(POLAR) : POLAR_PAIR.exec(text)?.slice(1);
  if (polar?.length === 2 && count === 2 && !answer.unit?.isAngle) return readPolar(polar, answer, locale);
  if (/^0+(?: ?\p{L}+)?$/u.test(text)) return answer.formulas.map(() => readMeasure(text, answer.unit, locale));
  return readAlongAxis(text, answer, locale) ?? readComponents(text, answer, locale);
}

/** Drops `F =`, but not the `x =` of `x = 3, y = 4`. */
function withoutLabel(text: string): string {
  const label = (/^[([][^=]*[)\]] ?= ?/.exec(text) ?? LABEL.exec(text))?.[0] ?? '';
  const rest = text.slice(label.length);
  const namesComponent = COMPONENT_LABEL.test(label) && /^[^([<].*[=~:]/.test(rest);
  return namesComponent || POLAR.test(label) ? text : rest;
}

function readUnitVectors(text: string, answer: Answer, locale: string): Quantity[] {
  const count = answer.formulas.length;
  const terms = text
    .replace('<', '(')
    .replace('>', ')')
    .replace(/(?<=[ijk]) ?[,;]/g, '+');
  const sum = parseTyped(terms, { locale, unit: answer.unit, names: BASIS_NAMES });
  const along = (axis?: string): Quantity => evaluate(sum, (name) => (name === axis ? 1 : 0));
  const components = BASIS.map(along);
  const isVector = isLinear(sum, () => true) && along().value === 0;
  if (!isVector || components.slice(count).some(({ value }) => value !== 0))
    throw unreadable('reading.components', { count });
  return components.slice(0, count);
}

function readPolar([size = '', direction = '']: readonly string[], answer: Answer, locale: string): Quantity[] {
  const length = readMeasure(size.replace(/,$/, ''), answer.unit, locale);
  const angle: Answer = { ...answer, kind: 'angle', unit: DEGREE, unitRequired: false };
  const { from, turn, angle: typed } = bearingOf(direction);
  const radians = (from + turn * inAnswerUnit(readSigned(typed, angle, locale), angle)) * DEGREE.factor;
  return [scaled(length, cos(radians)), scaled(length, sin(radians))];
}

/** `500 N ↑` has no other component. */
function readAlongAxis(text: string, answer: Answer, locale: string): Quantity[] | undefined {
  const [sense, rest] = splitSense(text);
  if (answer.formulas.length !== 2 || (sense?.axis !== 'x' && sense?.axis !== 'y')) return undefined;
  // `3 -4 ↑` is two components, and no difference.
  const size = /^[\d.,]+ ?\p{L}*$/u.test(rest) && attempt(() => readMeasure(rest, answer.unit, locale));
  if (!size || size instanceof Refusal) return undefined;
  return ['x', 'y'].map((axis) => scaled(size, axis === sense.axis ? sense.sign : 0));
}

function readComponents(text: string, answer: Answer, locale: string): Quantity[] {
  const count = answer.formulas.length;
  const isOneNumber = (decimalMark(locale) === ',' ? /^-?\d+,\d+[^\d,;]*$/ : /^-?\d{1,3},\d{3}[^\d,;]*$/).test(text);
  if (isOneNumber) throw unreadable('reading.components', { count });
  const { list, before, after } = unwrap(text) ?? { list: text, before: '', after: '' };
  const pieces = splitComponents(count === 2 ? list.replace(ZERO_THIRD, '$1') : list, count);
  const components = pieces.map((piece, place) => {
    const [sense, rest] = splitSense(piece);
    const isArrow = sense?.axis === 'x' || sense?.axis === 'y';
    const axis = isArrow ? sense.axis : COMPONENT_LABEL.exec(piece)?.[1]?.toLowerCase();
    const read = (value: string): Quantity =>
      readMeasure(before || after ? `${before}(${value}) ${after}` : value, answer.unit, locale);
    const quantity = readValueOf(isArrow ? rest : piece, read);
    if (isArrow && quantity.value < 0) throw unreadable('reading.signAndSense');
    return { place: axis ? AXES.indexOf(axis) : place, quantity: scaled(quantity, isArrow ? sense.sign : 1) };
  });
  components.sort((a, b) => a.place - b.place);
  if (components.some(({ place }, index) => place !== index)) throw unreadable('reading.components', { count });
  return components.map(({ quantity }) => quantity);
}
