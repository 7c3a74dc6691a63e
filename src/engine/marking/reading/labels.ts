import { attempt, Refusal } from '../../messages/refusal.js';
import type { Answer } from '../../problems/problem.js';
import { withoutProse } from './prose.js';
import { unreadable } from './reading.js';
import { failureIn } from './verdicts.js';

/** A colon between two numbers is a division, a ratio or minutes. */
const COLON = String.raw`(?<!(?:^|= ?)-?[\d.,:]+(?: | ?\p{L}+ )?):|:(?! ?\d)(?<!^[\d.:]+)`;
const ARROW = String.raw`(?<=^[A-Za-z]\w{0,3} ?)(?:->|→)(?= ?[-+.\d])`;
const EQUALS = new RegExp(
  `(?<![<>!])(?:=>|[=~]+)|${COLON}|[⇒∴]|${ARROW}| (?:is|equals|es(?: de| igual a)?|vale|برابر(?: است)? با) `,
  'u',
);
const HEDGE = /\s(?:or|o|ó|oder|ou|یا|and|y|و)\s|[;,] /i;

/** A value and then another's name, as in `120 N when x = 2`: the last number is not the answer. */
const CONDITION =
  /^-?[\d.].*(?:[;,] ?\p{L}| (?:with|at|when|where|for|if|using|since|because|con|cuando|donde|para|si|porque|با|که|اگر) )/iu;

/** Reads the end of `F = 2500/2 = 1250 N`, or the start of `1250 N = F`. */
export function readValueOf<T>(text: string, read: (value: string) => T): T {
  if (!EQUALS.test(text)) return read(withoutProse(text));
  const sides = sidesOf(text);
  const isSeveral = (side: string, index: number): boolean => CONDITION.test(side) || (index > 0 && HEDGE.test(side));
  if (sides.slice(0, -1).some(isSeveral)) throw unreadable('reading.several');
  const [first = '', last = ''] = [sides[0], sides.at(-1)];
  const reading = attempt(() => read(last));
  if (!(reading instanceof Refusal)) return reading;
  const reversed = /^\p{L}[\p{L}\d_]*$/u.test(last) ? attempt(() => read(first)) : reading;
  if (reversed instanceof Refusal) throw reading;
  return reversed;
}

export function sidesOf(text: string): string[] {
  return text.split(EQUALS).map((side) => withoutProse(side.trim()));
}

const NAME = String.raw`(?:\p{L}[\p{L}\d_]* ?)?`;
const BOUNDS = {
  min: new RegExp(
    `^(?:${NAME}(?:[≥⩾>]=?)|at least|al menos|como m[ií]nimo|حداقل) ?| (?:\\(?m[ií]n(?:imum|imo)?\\.?\\)?|or more|o m[aá]s)$`,
    'giu',
  ),
  max: new RegExp(
    `^(?:${NAME}(?:[≤⩽<]=?)|at most|up to|hasta|como m[aá]ximo|حداکثر) ?| (?:\\(?m[aá]x(?:imum|imo)?\\.?\\)?|or less|o menos)$`,
    'giu',
  ),
};
const COMMENT = /(?:, | ?\()([\p{L} ]+)\)?\.?$/u;

/**
 * A least or greatest value may be given as the bound that it is, `P ≥ 120 N`, and with what happens there,
 * `120 N (it tips)`. For any other value, a bound is a hedge.
 */
export function withoutBound(text: string, { formulas: [{ source }] }: Answer): string {
  const [, end] = /^limits\.\w+\.(min|max)$/.exec(source) ?? [];
  if (end !== 'min' && end !== 'max') return text;
  return text.replace(COMMENT, (whole, words: string) => (failureIn(words) ? '' : whole)).replace(BOUNDS[end], '');
}
