import { sameDimension } from '../../quantities/dimension.js';
import { formatUnit } from '../../quantities/format.js';
import { combineUnits, type Unit, type UnitPower } from '../../quantities/unit.js';
import { matchAt } from './numerals.js';
import { excerpt, twoReadings, unreadable } from './reading.js';
import { meaningsOf } from './unit-words.js';

export interface UnitPhrase {
  readonly unit: Unit;
  readonly length: number;
}

/** One factor of a unit, in each of its possible meanings. */
interface Factor {
  readonly meanings: readonly (readonly UnitPower[])[];
  readonly end: number;
}

const SQUARE_OR_CUBIC = /(?:(square|sq)|cubic|cu)(?:\.? ?)(?=\p{L})/iuy;

/** A word, with a prefix or a "force" or "mass" that may stand apart from it. */
const LONG_WORD =
  /(?:(?:kilo|mega|giga|mill?i|centi|micro|کیلو|مگا|گیگا|میلی|سانتی|μ|k(?= ?(?:n|pa)))[ -]?)?\p{L}+(?:[ _-](?:force|fuerza|mass|masa|f|نیرو|جرم)(?!\p{L}))?/iuy;
const WORD = /\p{L}+|[°'"#%]/uy;

/** `in.` and `lb.` keep their full stop before a power or another unit. */
const POWER = /\.? ?(?:\^|\*\*) ?(?:([-+]?\d+)|[({] ?([-+]?\d+) ?[)}])|\.?([1-9])(?![\d.,])| ([2-4])$/y;
const NEGATIVE_POWER = /-([1-4])(?![\d.,])/y;
const POWER_WORDS: readonly (readonly [RegExp, number])[] = [
  [/ ?(?:squared|sq|(?:al )?cuadrad[oa]s?|مربع)(?!\p{L})/iuy, 2],
  [/ ?(?:cubed|c[uú]bic[oa]s?|al cubo|مکعب)(?!\p{L})/iuy, 3],
  [/ (?:to the (?:fourth|4th)(?: power)?|a la cuarta|به توان (?:4|چهار))(?!\p{L})/iuy, 4],
];
const PERSIAN_POWER = /(?<=.)(?:مربع|مکعب)$/;

/** `5 1/m` and `5/m`. */
export const RECIPROCAL = /(?<=[\d)] ?)(?:(?<= )1)?\/ ?(\()?(?=\p{L})/uy;
const JOINER = /\.? ?(?:(\/|(?:per|sobre|entre|بر) )|(por )|[*.-]|[x] |در )? ?(\()?/iy;
const MOST_FACTORS = 6;
const MOST_MEANINGS = 32;

/** A class ends its answers with the same few units, so those are read once. */
const USUAL_ENDING = /^[A-Za-z][A-Za-z\d^*/.-]{0,11}$/;
const MOST_ENDINGS = 500;
const endings = new Map<string, UnitPhrase | undefined>();

/** Reads the unit that starts at `start`, if one does. Of several meanings it takes the one that can be `expected`. */
export function scanUnit(text: string, start: number, expected: Unit | undefined): UnitPhrase | undefined {
  const ending = text.slice(start);
  if (!USUAL_ENDING.test(ending)) return scanPhrase(text, start, expected);
  const key = `${ending} ${expected?.symbol}`;
  if (!endings.has(key)) {
    if (endings.size >= MOST_ENDINGS) endings.clear();
    endings.set(key, scanPhrase(ending, 0, expected));
  }
  return endings.get(key);
}

function scanPhrase(text: string, start: number, expected: Unit | undefined): UnitPhrase | undefined {
  const [reciprocal = '', opening] = matchAt(RECIPROCAL, text, start) ?? [];
  const first = scanFactor(text, start + reciprocal.length, false);
  if (!first) return undefined;
  let signs = [reciprocal ? -1 : 1];
  let meanings = reciprocal ? first.meanings.map((powers) => raise(powers, -1)) : first.meanings;
  let { end } = first;
  let isBracketed = opening !== undefined;
  // In `sin 30° N`, the degrees are the sine's.
  const most = meanings[0]?.[0]?.[0].isAngle ? 1 : MOST_FACTORS;
  for (let count = 1; count < most && end < text.length; count++) {
    const [joiner = '', over, por, bracket] = matchAt(JOINER, text, end) ?? [];
    const factor = scanFactor(text, end + joiner.length, true);
    if (!factor) break;
    // In Spanish, "por" is both "times" and "per".
    if (over) signs = [-1];
    else if (por) signs = [1, -1];
    const next = signs.flatMap((sign) => factor.meanings.map((powers) => raise(powers, sign)));
    meanings = meanings.flatMap((before) => next.map((powers) => [...before, ...powers])).slice(0, MOST_MEANINGS);
    isBracketed ||= bracket !== undefined;
    end = factor.end;
  }
  if (isBracketed && text[end] === ')') end++;
  if (text[end] === '.' && !/\d/.test(text.charAt(end + 1))) end++;
  return { unit: choose(meanings, expected, text.slice(start, end)), length: end - start };
}

function raise(powers: readonly UnitPower[], exponent: number): UnitPower[] {
  return powers.map(([unit, own]) => [unit, own * exponent]);
}

function scanFactor(text: string, start: number, isLater: boolean): Factor | undefined {
  const before = matchAt(SQUARE_OR_CUBIC, text, start);
  const word = scanWord(text, start + (before?.[0].length ?? 0));
  if (!word) return undefined;
  const [exponent, length] = before ? [before[1] ? 2 : 3, 0] : scanPower(text, word.end, isLater);
  // In `kgm^2` the power is the metre's alone.
  const meanings = word.products.map((units) =>
    units.map((unit, index): UnitPower => [unit, index === units.length - 1 ? exponent : 1]),
  );
  return { meanings, end: word.end + length };
}

function scanWord(text: string, start: number): { products: Unit[][]; end: number } | undefined {
  for (const pattern of [LONG_WORD, WORD]) {
    const word = matchAt(pattern, text, start)?.[0].replace(PERSIAN_POWER, '');
    const products = word ? meaningsOf(word.replace(/s?[ _-](?=f|m.s)|[ _-]/g, '')) : [];
    if (word && products.length > 0) return { products, end: start + word.length };
  }
  return undefined;
}

function scanPower(text: string, start: number, isLater: boolean): [exponent: number, length: number] {
  if (start === text.length) return [1, 0];
  const power = matchAt(POWER, text, start);
  if (power) return [Number(power[1] ?? power[2] ?? power[3] ?? power[4]), power[0].length];
  // `N m-1` is per metre, but `5 m-1` is a subtraction.
  const negative = isLater && matchAt(NEGATIVE_POWER, text, start);
  if (negative) return [-Number(negative[1]), negative[0].length];
  for (const [words, exponent] of POWER_WORDS) {
    const found = matchAt(words, text, start);
    if (found) return [exponent, found[0].length];
  }
  return [1, 0];
}

function choose(meanings: Factor['meanings'], expected: Unit | undefined, written: string): Unit {
  const units = meanings.map(combineUnits);
  const fitting = units.filter(({ dimension }) => expected && sameDimension(dimension, expected.dimension));
  const [unit, ...others] = fitting.length > 0 ? fitting : units.slice(0, 1);
  if (!unit) throw unreadable('reading.unknownWord', { found: excerpt(written) });
  const rival = others.find(({ factor }) => Math.abs(factor / unit.factor - 1) > 1e-9);
  if (rival) throw twoReadings(written, formatUnit(unit), formatUnit(rival));
  // Beside SI units, a lone `k` is as likely to mean a thousand.
  if (/^k$/i.test(written) && !/lb|kip|ton/.test(expected?.symbol ?? '')) throw twoReadings(written, 'kip', '× 10³');
  return unit;
}
