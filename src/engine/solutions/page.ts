import { message, type MessageKey } from '../messages/message.js';
import { translate } from '../messages/translate.js';
import type { Problem } from '../problems/problem.js';
import type { Variant } from '../problems/variants/variant.js';
import { formatUnit } from '../quantities/format.js';
import { parseUnit } from '../quantities/unit.js';
import { escapeHtml } from './html/escape.js';
import { MATHML_STYLES, PAGE_STYLES, SOLUTION_STYLES } from './html/styles.js';
import { presentVariant, type PresentedAnswer } from './present.js';
import { languageAttributes, renderSolution } from './render.js';

export interface PageOptions {
  readonly locale?: string;
  /** Adds the hints and the worked solution. */
  readonly solution?: boolean;
  /** KaTeX's style sheet with its fonts inside it. The engine reads no files; without this, formulas are MathML. */
  readonly mathStyles?: string;
}

/** The page runs nothing and fetches nothing, wherever it is opened. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:";

/** A variant as one whole HTML page, to read or to print. */
export function renderPage(problem: Problem, variant: Variant, options: PageOptions = {}): string {
  const { locale = 'en', solution = false, mathStyles = MATHML_STYLES } = options;
  const { title, statementHtml, answers, hintsHtml } = presentVariant(problem, variant, locale);
  const section = (heading: MessageKey, body: string): string =>
    `<section><h2>${escapeHtml(translate(message(heading), locale))}</h2>\n${body}</section>`;
  const hints = hintsHtml.map((hint) => `<li dir="auto">${hint}</li>`).join('');
  const parts = [
    `<h1 dir="auto">${escapeHtml(title)}</h1>`,
    `<div dir="auto">${statementHtml}</div>`,
    `<ul class="answers">${answers.map(blankHtml).join('\n')}</ul>`,
    solution && hints && section('solution.hints', `<ol>${hints}</ol>`),
    solution && section('solution.title', renderSolution(problem, variant, locale).html),
  ];
  return `<!doctype html>
<html ${languageAttributes(locale)}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escapeHtml(title)}</title>
<style>${mathStyles}${PAGE_STYLES}${SOLUTION_STYLES}</style>
</head>
<body><main>
${parts.filter(Boolean).join('\n')}
</main></body>
</html>
`;
}

/** An answer's label, a line to write on, and its unit. */
export function blankHtml({ labelHtml, kind, unit, options = [] }: PresentedAnswer): string {
  const after =
    kind === 'choice' ? `(${options.join(' / ')})` : unit && kind !== 'symbolic' ? formatUnit(parseUnit(unit)) : '';
  return `<li><bdi>${labelHtml}</bdi><span class="blank"></span><bdi>${escapeHtml(after)}</bdi></li>`;
}
