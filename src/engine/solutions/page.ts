import { nameTex } from '../expressions/tex.js';
import type { Figure } from '../figures/figure.js';
import { renderFigure } from '../figures/render.js';
import { message, type MessageKey } from '../messages/message.js';
import { translate } from '../messages/translate.js';
import type { Problem } from '../problems/problem.js';
import { shownOption } from '../problems/texts.js';
import type { Variant } from '../problems/variants/variant.js';
import { formatUnit } from '../quantities/format.js';
import { parseUnit } from '../quantities/unit.js';
import { escapeHtml } from './html/escape.js';
import { mathHtml } from './html/math.js';
import { MATHML_STYLES, PAGE_STYLES, SOLUTION_STYLES } from './html/styles.js';
import { presentVariant, type PresentedAnswer, type PresentedVariant } from './present.js';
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
  const { locale = 'en', solution = false, mathStyles } = options;
  const shown = presentVariant(problem, variant, locale);
  const section = (heading: MessageKey, body: string): string =>
    `<section><h2>${escapeHtml(translate(message(heading), locale))}</h2>\n${body}</section>`;
  const hints = shown.hintsHtml.map((hint) => `<li dir="auto">${hint}</li>`).join('');
  const parts = [
    `<h1 dir="auto">${escapeHtml(shown.title)}</h1>`,
    questionHtml(shown, renderFigure(problem, variant, locale), locale),
    solution && hints && section('solution.hints', `<ol>${hints}</ol>`),
    solution && section('solution.title', renderSolution(problem, variant, locale).html),
  ];
  return htmlDocument(shown.title, parts.filter(Boolean).join('\n'), { locale, mathStyles });
}

/** The statement, the figure and a line for each answer. */
export function questionHtml(
  { statementHtml, answers }: PresentedVariant,
  figure: Figure | null,
  locale: string,
): string {
  return `<div class="question"><div dir="auto">${statementHtml}</div>
${figure ? `<figure dir="ltr">${figure.svg}</figure>` : ''}
<ul class="answers">${answers.map((answer) => blankHtml(answer, locale)).join('\n')}</ul></div>`;
}

export function htmlDocument(title: string, body: string, options: Omit<PageOptions, 'solution'>): string {
  const { locale = 'en', mathStyles = MATHML_STYLES } = options;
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
${body}
</main></body>
</html>
`;
}

/** An answer's label, a line to write on, and what to write there. */
function blankHtml(answer: PresentedAnswer, locale: string): string {
  return `<li><bdi>${answer.labelHtml}</bdi><span class="blank"></span><bdi>${expectedHtml(answer, locale)}</bdi></li>`;
}

/** The words to choose from, the variables of a formula, or the unit. */
function expectedHtml(
  { kind, unit, options = [], shownAs = {}, variables = [] }: PresentedAnswer,
  locale: string,
): string {
  if (kind === 'symbolic') return mathHtml(`= f(${variables.map(nameTex).join(', ')})`);
  if (kind !== 'choice') return escapeHtml(unit ? formatUnit(parseUnit(unit)) : '');
  const shown = options.map((option) => shownOption({ shownAs: new Map(Object.entries(shownAs)) }, option, locale));
  return escapeHtml(`(${shown.join(' / ')})`);
}
