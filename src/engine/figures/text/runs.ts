import { SYMBOLS } from './symbols.js';

/** A stretch of a label in one style. */
export interface Run {
  readonly text: string;
  readonly italic: boolean;
  /** 1 for a superscript and −1 for a subscript. */
  readonly script: -1 | 0 | 1;
}

interface Style {
  readonly upright: boolean;
  readonly script: Run['script'];
}

const MATH = /(?<!\\)\$((?:\\.|[^$\\])+)\$/s;
/** The space that ends a command goes with it, unless it sets off a sign. */
const TOKEN = /\\[A-Za-z]+(?: (?![+-]))?|\\.|./gsu;
const RELATION = /^[=<>≤≥≠≈→]$/;
const VERBATIM = new Set(['text', 'textrm', 'mbox']);
const UPRIGHT = new Set(['mathrm', 'operatorname']);
const TRANSPARENT = new Set(['mathbf', 'mathit', 'boldsymbol', 'vec']);
const SIGNS: Readonly<Record<string, string>> = { '-': '−', "'": '′', '~': ' ' };
const MACRON = '\u0304';

/** Reads a label: plain text, with the part of TeX that labels need between dollar signs. */
export function runsOf(label: string): Run[] {
  const runs = label.split(MATH).flatMap((piece, index): Run[] => {
    if (index % 2 === 0) return [{ text: piece.replaceAll('\\$', '$').replace(/\s+/g, ' '), italic: false, script: 0 }];
    return readGroup((piece.match(TOKEN) ?? []).reverse(), { upright: false, script: 0 });
  });
  return merged(runs.filter(({ text }) => text !== ''));
}

/** A label as it is read out: `F_AB`, `x^2`. */
export function plainText(label: string): string {
  const pieces = runsOf(label).map(({ text, script }) => ({ text, script, italic: false }));
  const spoken = ({ text, script }: Run): string =>
    script === 0 ? text : script < 0 ? `_${text}` : /^[\p{L}\d.]+$/u.test(text) ? `^${text}` : `^(${text})`;
  return merged(pieces).map(spoken).join('');
}

function merged(runs: readonly Run[]): Run[] {
  const result: Run[] = [];
  for (const run of runs) {
    const last = result.at(-1);
    if (last?.italic !== run.italic || last.script !== run.script) result.push(run);
    else result[result.length - 1] = { ...last, text: (last.text + run.text).replace(/ +/g, ' ') };
  }
  return result;
}

/** `tokens` is a stack, with the next one last. */
function readGroup(tokens: string[], style: Style): Run[] {
  const runs: Run[] = [];
  while (tokens.length > 0 && tokens.at(-1) !== '}') runs.push(...readAtom(tokens, style));
  tokens.pop();
  return runs;
}

function readAtom(tokens: string[], style: Style): Run[] {
  const token = tokens.pop() ?? '';
  if (token === '{') return readGroup(tokens, style);
  if (token === '_') return readAtom(tokens, { ...style, script: -1 });
  if (token === '^') {
    const raised = readAtom(tokens, { ...style, script: 1 });
    return raised.map((run) => (/^[°′]$/.test(run.text) ? { ...run, script: style.script } : run));
  }
  if (token.startsWith('\\'))
    return readCommand(token.length > 2 ? token.slice(1).trim() : token.slice(1), tokens, style);
  return [letter(SIGNS[token] ?? token, style)];
}

function letter(text: string, { upright, script }: Style): Run {
  if (!upright && script === 0 && RELATION.test(text)) return { text: ` ${text} `, script, italic: false };
  return { text, script, italic: !upright && /^[A-Za-zα-ωϕ]$/.test(text) };
}

function readCommand(name: string, tokens: string[], style: Style): Run[] {
  const plain = (text: string): Run => letter(text, { ...style, upright: true });
  const bracketed = (runs: Run[], needs: RegExp): Run[] =>
    runs.some(({ text, script }) => script === style.script && needs.test(text))
      ? [plain('('), ...runs, plain(')')]
      : runs;
  if (VERBATIM.has(name) || UPRIGHT.has(name)) return readAtom(tokens, { ...style, upright: true });
  if (TRANSPARENT.has(name)) return readAtom(tokens, style);
  if (name === 'bar' || name === 'overline')
    return readAtom(tokens, style).map((run) => ({ ...run, text: (run.text + MACRON).normalize() }));
  if (name === 'sqrt') return [plain('√'), ...bracketed(readAtom(tokens, style), /[ +−/·]/)];
  if (/^[dt]?frac$/.test(name)) {
    const above = bracketed(readAtom(tokens, style), /[+−]/);
    const fraction = [...above, plain('/'), ...bracketed(readAtom(tokens, style), /[ +−/·]/)];
    // On one line, 1/2 x could be read as 1/(2x).
    const next = tokens.findLast((token) => token !== ' ');
    return next !== undefined && /^\\(,|cdot)/.test(next) ? [plain('('), ...fraction, plain(')')] : fraction;
  }
  return [letter(SYMBOLS.get(name) ?? name, style)];
}
