import { message } from '../messages/message.js';
import { Refusal } from '../messages/refusal.js';
import { plainPowers } from '../quantities/superscripts.js';

export interface Token {
  readonly kind: 'number' | 'name' | 'word' | 'sign' | 'end';
  readonly text: string;
}

/** What word processors and other languages write for our signs. */
const SPELLINGS: readonly [RegExp, string][] = [
  [/\p{Cf}/gu, ''],
  [/[−‐‑‒–—﹣－]/g, '-'],
  [/[×·⋅]/g, '*'],
  [/\*\*/g, '^'],
  [/÷/g, '/'],
  [/≤/g, '<='],
  [/≥/g, '>='],
  [/≠/g, '!='],
  [/[°º]/g, ' deg '],
  [/π/g, 'pi'],
  [/[‘’]/g, "'"],
  [/[“”]/g, '"'],
];

const TOKEN =
  /\s*(?:((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)|([\p{L}_][\p{L}\d_]*(?:\.[\p{L}\d_]+)*)|"([^"]*)"|'([^']*)'|([<>=!]=|[-+*/^()<>?:,])|(\S))/giu;

const KEYWORDS = new Set(['and', 'or', 'not']);

export function tokenize(source: string): Token[] {
  const text = SPELLINGS.reduce((so, [pattern, plain]) => so.replace(pattern, plain), plainPowers(source));
  return Array.from(text.trim().matchAll(TOKEN), ([, number, name, doubleQuoted, singleQuoted, sign, stray]): Token => {
    if (number !== undefined) return { kind: 'number', text: number };
    if (name !== undefined) return { kind: KEYWORDS.has(name) ? 'sign' : 'name', text: name };
    if (sign !== undefined) return { kind: 'sign', text: sign };
    if (stray === undefined) return { kind: 'word', text: doubleQuoted ?? singleQuoted ?? '' };
    throw new Refusal(message(stray === '=' ? 'expression.equals' : 'expression.stray', { source, found: stray }));
  });
}
