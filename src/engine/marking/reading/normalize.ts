import { plainPowers } from '../../quantities/superscripts.js';
import { withoutLatex } from './latex.js';

export type Rewrite = readonly [pattern: RegExp, plain: string];

export function rewrite(text: string, rewrites: readonly Rewrite[]): string {
  return rewrites.reduce((so, [pattern, plain]) => so.replace(pattern, plain), text);
}

/** Signs whose meaning Unicode's compatibility folding would lose: it turns `1½` into `11⁄2` and `º` into `o`. */
const BEFORE_FOLDING: readonly Rewrite[] = [
  [/[\p{Cf}\p{Variation_Selector}\p{Cs}\u0640]/gu, ''],
  [/[º˚ᵒ∘◦]|(?<=\d)(?<![×x*·] ?10)⁰(?![⁰¹²³⁴⁵⁶⁷⁸⁹])/g, '°'],
  [/[‾¯ˉ](?=[⁰¹²³⁴⁵⁶⁷⁸⁹])/g, '⁻'],
  [/⁻(?=\d)/g, '^-'],
  [/(?<=[⁰¹²³⁴⁵⁶⁷⁸⁹])(?=\p{Nd})/gu, ' '],
  [/[´`]/g, "'"],
  // What autocorrection makes of `(C)`, and the key beside `º`.
  [/©/g, '(C)'],
  [/(?<=\d)ª/g, '°'],
  [/x\u0302(?! ?=)/g, 'i'],
  [/(?:y\u0302|ŷ)(?! ?=)/g, 'j'],
  [/(?:z\u0302|ẑ)(?! ?=)/g, 'k'],
  [/([⁰¹²³⁴⁵⁶⁷⁸⁹]+)⁄([₀-₉]+)/g, ' $1⁄$2'],
  [/(?<=\p{Nd}) ?([¼-¾⅐-⅞])/gu, ' $1'],
  [/(?<!\p{Nd} )([¼-¾⅐-⅞])/gu, '($1)'],
];

const AFTER_FOLDING: readonly Rewrite[] = [
  [/\^(\d+)⁄/g, '$1/'],
  [/[\p{Pd}−˗➖]/gu, '-'],
  [/[×✕✖⨯·⋅∙•∗⁎⨉]/g, '*'],
  [/[÷⁄∕]/g, '/'],
  [/[ˆ∧]/g, '^'],
  [/[‘’′ʹʼ٬]/g, "'"],
  [/[“”„ʺ«»]|''/g, '"'],
  [/[⟨〈‹]/g, '<'],
  [/[⟩〉›]/g, '>'],
  [/[≈≅≃≐∼]/g, '~'],
  [/(?<=\d)\^?o$/g, '°'],
  [/[ᴇ⏨]/g, 'E'],
  [/[٫。]/g, '.'],
  [/[،、]/g, ','],
  [/؛/g, ';'],
  [/٪/g, '%'],
  [/[يى]/g, 'ی'],
  [/ك/g, 'ک'],
  [/[îı]/g, 'i'],
  [/ĵ/g, 'j'],
  [/ȳ/g, 'y'],
  [/\p{M}/gu, ''],
];

const NOT_PLAIN = /[^ -~]|[\\$`]|''| {2}|\{,|\d\^?o$/;

/** Folds the many ways to write the same character, and LaTeX, into one. Digits come out as Latin ones. */
export function normalize(text: string): string {
  if (!NOT_PLAIN.test(text)) return text.trim();
  const folded = plainPowers(rewrite(text, BEFORE_FOLDING)).normalize('NFKC');
  return rewrite(withoutLatex(folded.replace(/(?![0-9])\p{Nd}/gu, latinDigit)), AFTER_FOLDING)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

/** Every script keeps its digits in runs of ten that start at zero. */
function latinDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let first = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}

/** A word without its case or accents. */
export function foldWord(word: string): string {
  return word.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.split(/\s+/).map(foldWord));
}

/** A table from each of several spellings, parted by spaces, to what they all mean. */
export function bySpelling<Meaning>(rows: readonly (readonly [Meaning, string])[]): ReadonlyMap<string, Meaning> {
  return new Map(rows.flatMap(([meaning, words]) => words.split(/\s+/).map((word) => [foldWord(word), meaning])));
}
