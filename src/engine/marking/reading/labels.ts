import { attempt, Refusal } from '../../messages/refusal.js';
import type { Answer } from '../../problems/problem.js';
import { unreadable } from './reading.js';

const EQUALS = /(?<![<>!])(?:=>|[=~]+)|(?<!^[\d.:]+):|[⇒∴]| (?:is|es|vale|برابر است با) /;
const HEDGE = /\s(?:or|o|ó|oder|ou|یا|and|y|و)\s|[;,] /i;
const PREAMBLE =
  /^(?:about|around|approx(?:imately|\.)?|aprox(?:imadamente|\.)?|ca\.|ans(?:wer)?|حدودا?|تقریبا)(?!\p{L}) ?/iu;

const PRECISION = String.raw`\d+ ?(?:s\.? ?f|d\.? ?p|sig(?:nificant|\.)? ?fig(?:ure)?s?|decimal(?: place)?s?|c\.s|cifras(?: significativas)?|decimales)`;
const REMARK = String.raw`approx(?:imately)?|aprox(?:imadamente)?|no units?|(?:unit|dimension)less|adimensional|sin unidad(?:es)?`;
const AFTERTHOUGHT = new RegExp(
  String.raw`(?: ?\(?(?:${REMARK})|(?: ?\((?:to )?| to |, )${PRECISION})\.?\)?\.?$| است$`,
  'i',
);
const QUOTED = /^"([^"]+)"$/;

/** Drops what makes an answer a sentence: `about 5 N.` */
export function withoutProse(text: string): string {
  return text
    .replace(QUOTED, '$1')
    .replace(PREAMBLE, '')
    .replace(AFTERTHOUGHT, '')
    .replace(/ ?[.,;!]+$/, '');
}

/** Reads the end of `F = 2500/2 = 1250 N`, or the start of `1250 N = F`. */
export function readValueOf<T>(text: string, read: (value: string) => T): T {
  if (!EQUALS.test(text)) return read(withoutProse(text));
  const sides = text.split(EQUALS).map((side) => withoutProse(side.trim()));
  if (sides.slice(1, -1).some((side) => HEDGE.test(side))) throw unreadable('reading.several');
  const [first = '', last = ''] = [sides[0], sides.at(-1)];
  const reading = attempt(() => read(last));
  if (!(reading instanceof Refusal)) return reading;
  const reversed = /^\p{L}[\p{L}\d_]*$/u.test(last) ? attempt(() => read(first)) : reading;
  if (reversed instanceof Refusal) throw reading;
  return reversed;
}

const NAME = String.raw`(?:\p{L}[\p{L}\d_]* ?)?`;
const BOUNDS = {
  min: new RegExp(`^(?:${NAME}(?:[≥⩾>]=?)|at least|al menos|حداقل) ?`, 'iu'),
  max: new RegExp(`^(?:${NAME}(?:[≤⩽<]=?)|at most|como máximo|حداکثر) ?`, 'iu'),
};

/** A least or greatest value may be given as the bound that it is: `P ≥ 120 N`. For any other, that is a hedge. */
export function withoutBound(text: string, { formulas: [{ source }] }: Answer): string {
  const [, end] = /^limits\.\w+\.(min|max)$/.exec(source) ?? [];
  return end === 'min' || end === 'max' ? text.replace(BOUNDS[end], '') : text;
}
