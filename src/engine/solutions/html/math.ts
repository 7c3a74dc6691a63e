import { escapeHtml } from './escape.js';
import { loadKatex } from './libraries.js';

/** A macro that doubles its argument fills memory long before any limit on expansions, so none can be defined. */
const DEFINERS = 'def gdef edef xdef let futurelet newcommand renewcommand providecommand'.split(' ');
const MACROS = Object.fromEntries(DEFINERS.map((name) => [`\\${name}`, '\\undefined']));

/** The largest size that TeX may ask for, in ems. */
const LARGEST = 20;

/** TeX as HTML with MathML beside it, left to right in any page. What cannot be typeset is shown as it was written. */
export function mathHtml(tex: string, displayMode = false): string {
  const options = { displayMode, macros: { ...MACROS }, maxSize: LARGEST, trust: false, strict: false };
  try {
    return `<span class="math" dir="ltr">${loadKatex().renderToString(tex, options)}</span>`;
  } catch {
    return `<code class="math-error" dir="ltr">${escapeHtml(tex)}</code>`;
  }
}

/** Plain text in which `$…$` is TeX. */
export function proseHtml(text: string): string {
  const pieces = text.split(/\$((?:\\.|[^$\\])+)\$/s);
  return pieces.map((piece, index) => (index % 2 === 1 ? mathHtml(piece) : escapeHtml(piece))).join('');
}
