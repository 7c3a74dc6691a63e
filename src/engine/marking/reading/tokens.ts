import type { Unit } from '../../quantities/unit.js';
import { CONVERSIONS, FUNCTION_WORDS, TAKES_SEVERAL } from './function-words.js';
import { firstPiece, type Spellings } from './names.js';
import { matchAt, scanNumeral } from './numerals.js';
import { excerpt, MOST_SYMBOLS, unreadable } from './reading.js';
import { RECIPROCAL, scanUnit } from './unit-phrase.js';

type Meaning =
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'unit'; readonly unit: Unit }
  | { readonly kind: 'name' | 'function'; readonly name: string }
  | { readonly kind: 'sign'; readonly sign: string }
  | { readonly kind: 'pi' | 'euler' };

type Scanned = Meaning & { readonly length: number };

export interface Token {
  readonly meaning: Meaning;
  readonly text: string;
  /** No space comes before it. */
  readonly isTight: boolean;
}

/** What the words of an answer may be. */
export interface Vocabulary {
  readonly locale: string;
  /** The answer's unit. */
  readonly unit?: Unit;
  readonly names?: Spellings;
  /** In a formula, `m` and `g` are never units: only those of angles are. */
  readonly isFormula?: boolean;
}

const NO_NAMES: Spellings = new Map();
const SIGNS = new Map([
  ...[...'+-*/^|,'].map((sign): [string, string] => [sign, sign]),
  ...[...'([{'].map((sign): [string, string] => [sign, '(']),
  ...[...')]}'].map((sign): [string, string] => [sign, ')']),
  [';', ','],
]);

const RUN = /\p{L}[\p{L}\d_]*|[√∛]/uy;
const ANGLE_UNIT = /°|(?:deg(?:rees?)?|rad(?:ians?)?)(?!\p{L})/iuy;
const TIMES = /[xX](?= ?[\d(.])|[xX](?= \S)/y;
const EMPTY_CALL = /pi ?\( ?\)/iy;

export function tokenize(text: string, vocabulary: Vocabulary): Token[] {
  const tokens: Token[] = [];
  // For each open bracket, whether commas part arguments inside it.
  const brackets: boolean[] = [];
  for (let start = 0; start < text.length;) {
    if (text[start] === ' ') {
      start++;
      continue;
    }
    if (tokens.length === MOST_SYMBOLS) throw unreadable('reading.tooMany', { most: MOST_SYMBOLS });
    const meaning = scan(text, start, vocabulary, brackets.includes(true));
    const previous = tokens.at(-1)?.meaning;
    if (meaning.kind === 'sign' && meaning.sign === '(') {
      brackets.push(previous?.kind === 'function' && TAKES_SEVERAL.has(previous.name));
    } else if (meaning.kind === 'sign' && meaning.sign === ')') {
      brackets.pop();
    }
    tokens.push({ meaning, text: text.slice(start, start + meaning.length), isTight: text[start - 1] !== ' ' });
    start += meaning.length;
  }
  return tokens;
}

function scan(text: string, start: number, vocabulary: Vocabulary, commasPart: boolean): Scanned {
  const reciprocal = matchAt(RECIPROCAL, text, start) && !vocabulary.names && scanUnit(text, start, vocabulary.unit);
  if (reciprocal) return { kind: 'unit', ...reciprocal };
  const numeral = scanNumeral(text, start, vocabulary.locale, commasPart);
  if (numeral && !Number.isFinite(numeral.value)) throw unreadable('reading.noValue');
  if (numeral) return { kind: 'number', value: numeral.value, length: numeral.length };
  const sign = SIGNS.get(text.charAt(start));
  if (sign === undefined) return scanWord(text, start, vocabulary);
  return text.startsWith('**', start) ? { kind: 'sign', sign: '^', length: 2 } : { kind: 'sign', sign, length: 1 };
}

function scanWord(text: string, start: number, vocabulary: Vocabulary): Scanned {
  const { names = NO_NAMES, isFormula } = vocabulary;
  const run = matchAt(RUN, text, start)?.[0] ?? '';
  const end = start + run.length;
  const lower = run.toLowerCase();
  if (text[end] === '(' && CONVERSIONS.has(lower)) return { kind: 'function', name: lower, length: run.length };
  if (!names.has(run) && !FUNCTION_WORDS.has(lower)) {
    const phrase = scanUnit(text.slice(0, reachOfUnit(text, start, vocabulary)), start, vocabulary.unit);
    if (phrase) return { kind: 'unit', unit: phrase.unit, length: phrase.length };
  }
  const emptyCall = matchAt(EMPTY_CALL, text, start);
  if (emptyCall) return { kind: 'pi', length: emptyCall[0].length };
  if (!names.has(run.charAt(0)) && matchAt(TIMES, text, start)) return { kind: 'sign', sign: '*', length: 1 };
  const piece = firstPiece(run, text.slice(end, end + 12), names);
  if (piece) return piece;
  if (run === '') throw unreadable('reading.stray', { found: String.fromCodePoint(text.codePointAt(start) ?? 0) });
  throw unreadable(isFormula ? 'reading.unknownName' : 'reading.unknownWord', { found: excerpt(run) });
}

/** A unit ends before the next name: `3 kN j` is not in kilonewton-joules. */
function reachOfUnit(text: string, start: number, { names, isFormula }: Vocabulary): number {
  if (isFormula) return start + (matchAt(ANGLE_UNIT, text, start)?.[0].length ?? 0);
  if (!names) return text.length;
  for (const word of text.slice(start).matchAll(/\p{L}+/gu)) {
    if (names.has(word[0])) return start + word.index;
  }
  return text.length;
}
