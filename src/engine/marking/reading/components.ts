import { unreadable } from './reading.js';

const OPENING = '([{<';
const CLOSING = ')]}>';

/** How deep in brackets each character is. A bracket is as deep as what it holds. */
function depthsOf(text: string): number[] {
  let depth = 0;
  return Array.from({ length: text.length }, (_, index) => {
    const character = text.charAt(index);
    if (OPENING.includes(character)) depth++;
    return CLOSING.includes(character) ? depth-- : depth;
  });
}

export interface Listing {
  readonly list: string;
  /** What stands before and after the brackets, and so applies to every component. */
  readonly before: string;
  readonly after: string;
}

/** Finds the brackets round the list in `(3, -4) kN` or `100(3, -4)`, if it has any. */
export function unwrap(text: string): Listing | undefined {
  const before = /^[-+]? ?[\d.]* ?\*? ?/.exec(text)?.[0] ?? '';
  if (!OPENING.includes(text[before.length] ?? ' ')) return undefined;
  const end = depthsOf(text).findIndex((depth, index) => depth === 1 && CLOSING.includes(text.charAt(index)));
  const after = text.slice(end + 1).trim();
  return end < 0 || /[,;]/.test(after) ? undefined : { list: text.slice(before.length + 1, end).trim(), before, after };
}

const BARE_COMMA = /,/g;

/** From the surest sign of a new component to the least sure: a comma may be decimal, and a space may part groups. */
const SEPARATORS = [
  /;|\|/g,
  /,(?!\d)|(?<!\d),| (?:and|y|و) (?!=)/g,
  BARE_COMMA,
  / (?=[^ =:]+ ?[=:])/g,
  /(?<![-+*/^=]) (?=[-+]?[\d.])/g,
];

export function splitComponents(text: string, count: number): string[] {
  const depths = depthsOf(text);
  for (const separator of SEPARATORS) {
    const cuts = [...text.matchAll(separator)].filter(({ index }) => depths[index] === 0);
    // `1,5 2,5` has commas to spare, but `1, 2, 3` simply has too many components.
    if (cuts.length >= count && separator !== BARE_COMMA) break;
    if (cuts.length !== count - 1) continue;
    const starts = [0, ...cuts.map((cut) => cut.index + cut[0].length)];
    return starts.map((start, index) => text.slice(start, cuts[index]?.index).trim());
  }
  throw unreadable('reading.components', { count });
}
