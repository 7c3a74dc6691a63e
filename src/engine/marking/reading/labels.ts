import { attempt, Refusal } from '../../messages/refusal.js';
import { unreadable } from './reading.js';

const EQUALS = /(?<![<>!])(?:=>|[=~]+)|(?<!^[\d.:]+):|[⇒∴]| (?:is|es|vale|برابر است با) /;
const HEDGE = /\s(?:or|o|ó|oder|ou|یا|and|y|و)\s|[;,] /i;
const PREAMBLE =
  /^(?:about|around|approx(?:imately|\.)?|aprox(?:imadamente|\.)?|ca\.|ans(?:wer)?|حدودا?|تقریبا)(?!\p{L}) ?/iu;

const AFTERTHOUGHT = / ?\(?(?:approx(?:imately)?|aprox(?:imadamente)?)\.?\)?\.?$| است$/i;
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
