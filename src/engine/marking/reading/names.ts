import { symbolParts } from '../../expressions/tex.js';
import { FUNCTION_WORDS } from './function-words.js';
import { GREEK_LETTERS } from './greek.js';
import { foldWord } from './normalize.js';

export type Piece =
  | { readonly kind: 'name' | 'function'; readonly name: string; readonly length: number }
  | { readonly kind: 'pi' | 'euler'; readonly length: number };

/** Each way to type a variable, with the variable. */
export type Spellings = ReadonlyMap<string, string>;

const LONGEST_RUN = 48;

const LONGEST_FUNCTION = Math.max(...Array.from(FUNCTION_WORDS.keys(), ({ length }) => length));

const cache = new WeakMap<readonly string[], Spellings>();

/** `mu_s` may be typed `mu_s`, `mus`, `μ_s` or `μs`, and in another case if that names no other variable. */
export function spellingsOf(variables: readonly string[]): Spellings {
  const known = cache.get(variables);
  if (known) return known;
  const spellings = new Map(variables.map((name) => [name, name]));
  for (const vary of [(form: string) => [form], otherCases]) {
    const claims = variables.flatMap((name) =>
      formsOf(name)
        .flatMap(vary)
        .map((form) => ({ form, name })),
    );
    for (const { form, name } of claims) {
      const isContested = claims.some((other) => other.form === form && other.name !== name);
      if (!isContested && !spellings.has(form)) spellings.set(form, name);
    }
  }
  cache.set(variables, spellings);
  return spellings;
}

function formsOf(name: string): string[] {
  const { base, subscript, barred } = symbolParts(name.normalize('NFKC'));
  if (barred) return [`${base}bar${subscript}`, `${base}_bar${subscript}`];
  const greek = [...GREEK_LETTERS].find((pair) => pair.includes(base)) ?? [base];
  const heads = greek[0] === 'mu' ? [...greek, 'u'] : greek;
  return heads.flatMap((head) => (subscript ? [head + subscript, `${head}_${subscript}`] : [head]));
}

function otherCases(form: string): string[] {
  return [form.toLowerCase(), form.toUpperCase(), form.charAt(0).toUpperCase() + form.slice(1).toLowerCase()];
}

/** After `acos`, an angle shows that `a cos θ` is meant, and no inverse cosine. */
const ANGLE_AHEAD = /^ ?\(? ?\d* ?(?:[θαβφγψ]|theta|alpha|beta|phi|gamma|psi)/i;

/**
 * The first piece of a run of letters such as `Wsinθ` or `bh`, if the whole run can be split into variables,
 * functions and constants. Longer pieces are preferred.
 */
export function firstPiece(run: string, after: string, spellings: Spellings): Piece | undefined {
  if (run.length > LONGEST_RUN) return undefined;
  const deadEnds = new Set<number>();
  const pieceAt = (start: number): Piece | undefined => {
    if (deadEnds.has(start)) return undefined;
    for (let end = run.length; end > start; end--) {
      const rest = run.slice(end);
      const piece = pieceOf(run.slice(start, end), rest + after, spellings);
      if (!piece) continue;
      // Only a function runs into a number: `h3` is more likely a lost power than 3h.
      if (rest === '' || (/^\d/.test(rest) ? piece.kind === 'function' : pieceAt(end))) return piece;
    }
    deadEnds.add(start);
    return undefined;
  };
  return pieceAt(0);
}

function pieceOf(word: string, after: string, spellings: Spellings): Piece | undefined {
  const { length } = word;
  const variable = spellings.get(word);
  if (word === 'e' && variable !== 'e' && /^ ?(?:\^|\*\*)/.test(after)) return { kind: 'euler', length };
  if (variable !== undefined) return { kind: 'name', name: variable, length };
  if (word.length > LONGEST_FUNCTION) return undefined;
  const folded = foldWord(word);
  if (folded === 'pi' || folded === 'π') return { kind: 'pi', length };
  const name = FUNCTION_WORDS.get(folded);
  const isProduct = /^a(?:sin|sen|cos|tan)$/.test(folded) && spellings.has('a') && ANGLE_AHEAD.test(after);
  // `sind` is a function only before a bracket; otherwise it is the sine of d.
  const isSplit = /^(?:sin|cos|tan)d$/.test(folded) && !after.startsWith('(');
  return name === undefined || isProduct || isSplit ? undefined : { kind: 'function', name, length };
}
