import type { Answer } from '../../problems/problem.js';
import { FORCE, MOMENT, sameDimension } from '../../quantities/dimension.js';
import { formatQuantity, quantityTex } from '../../quantities/format.js';
import { withoutDatum } from './datum.js';
import { readValueOf, sidesOf, withoutBound } from './labels.js';
import { readPlain } from './plain.js';
import { inAnswerUnit, readMeasure, shownMeasure, type Measure } from './quantity.js';
import { unreadable, type Reading } from './reading.js';
import { readRestated } from './restated.js';
import { senseInLabel, splitSense, type Sense } from './senses.js';

/** Reads a `number`, a `memberForce` or an `angle`. */
export function readScalar(text: string, answer: Answer, locale: string): Reading {
  const measure = readPlain(text, answer, locale, readInFull) ?? readInFull(text, answer, locale);
  const given = inAnswerUnit(measure, answer);
  return { given, ...showScalar(shownMeasure(measure, given, answer.unit), answer, locale) };
}

export function readInFull(text: string, answer: Answer, locale: string): Measure {
  const read = (value: string): Measure => readSigned(value, answer, locale);
  return readValueOf(withoutBound(text, answer), (value) => {
    const measure = readRestated(value, answer, read) ?? read(value);
    const isUnsigned = measure.value > 0 && !value.startsWith('+') && isLabelledNegative(text, value, answer);
    return isUnsigned && !splitSense(value)[0] ? { ...measure, value: -measure.value } : measure;
  });
}

/**
 * `Compression: 5 kN`, or `5 kN => C`. Where the answer's own convention is unknown, such a label may only repeat the
 * question's.
 */
function isLabelledNegative(text: string, value: string, answer: Answer): boolean {
  const axis = axisOf(answer);
  if (!axis || text === value) return false;
  const sides = sidesOf(text);
  const place = sides.lastIndexOf(value);
  // Working further up a chain may be about another force.
  const beside = [sides[place - 1], sides[place + 1]].flatMap((side) => (side && senseInLabel(side)) || []);
  return beside.some((sense) => sense.axis === axis && sense.sign === -1);
}

/** A member force is shown by its size, with T or C. */
export function showScalar(
  { value, unit, figures }: Measure,
  { kind }: Answer,
  locale: string,
): Omit<Reading, 'given'> {
  const sense = kind === 'memberForce' && value !== 0 ? ` (${value > 0 ? 'T' : 'C'})` : '';
  const shown = sense ? Math.abs(value) : value;
  return {
    readAs: formatQuantity(shown, unit, { locale, figures }) + sense,
    tex: () => quantityTex(shown, unit, { locale, figures }) + (sense && `\\text{${sense}}`),
  };
}

export function readSigned(text: string, answer: Answer, locale: string): Measure {
  const read = (size: string): Measure => readMeasure(withoutDatum(size, answer), answer.unit, locale);
  const [sense, rest] = splitSense(text);
  // A `t` that can only be tonnes is no tension.
  if (!sense || (/\d ?t$/.test(text) && answer.kind !== 'memberForce')) return read(text);
  const measure = read(rest === '' && sense.sign === 0 ? '0' : rest);
  if (measure.value === 0) return measure;
  const sign = signOf(sense, answer);
  // `-5 kN (C)` says the same thing twice, but `-5 kN (T)` may be either.
  if (measure.value < 0 && sign > 0) throw unreadable('reading.signAndSense');
  return { ...measure, value: sign * Math.abs(measure.value) };
}

/** Whether the answer is a member's force with tension positive, by its kind or by the result that it names. */
export function isMemberForce({ kind, formulas: [{ source }] }: Answer): boolean {
  return kind === 'memberForce' || (kind === 'number' && /^[\w.]*members\.[^.]+\.force$/.test(source));
}

/** Results that are sizes, whichever way they point. */
const SIZE = /^(?:abs|hypot)\(|\.(?:magnitude|normal|friction|limit|tension|T\d+)$/;

const AXES_OF_RESULTS: readonly (readonly [RegExp, Sense['axis']])[] = [
  [/^[\w.]+\.moment$|^[\w.]*thetaP$/, 'turn'],
  [/^[\w.]+\.x$/, 'x'],
  [/^[\w.]+\.y$/, 'y'],
];

/** What the answer's sign is counted along, if that is known. */
function axisOf(answer: Answer): Sense['axis'] | undefined {
  const [{ source }] = answer.formulas;
  return isMemberForce(answer) ? 'member' : AXES_OF_RESULTS.find(([result]) => result.test(source))?.[1];
}

/** The sign that a sense gives this answer. Where the answer's own convention is unknown, a sign is asked for. */
function signOf({ axis, sign }: Sense, answer: Answer): 1 | -1 {
  const [{ source, names }] = answer.formulas;
  if (sign === 0) throw unreadable('reading.signAndSense');
  if (!mayActAlong(axis, answer)) throw unreadable('reading.noSense');
  const own = axisOf(answer);
  if (own === axis || answer.unit?.isAngle) return sign;
  if (own) throw unreadable('reading.noSense');
  if (SIZE.test(source)) return 1;
  if (sign > 0 || names.size === 0) return sign;
  throw unreadable('reading.noSense');
}

function mayActAlong(axis: Sense['axis'], { unit }: Answer): boolean {
  if (!unit) return false;
  if (axis === 'turn') return unit.isAngle || sameDimension(unit.dimension, MOMENT);
  return axis === 'member' ? unit.dimension.force === FORCE.force && unit.dimension.length <= 0 : !unit.isAngle;
}
