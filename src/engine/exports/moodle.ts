import type { Figure } from '../figures/figure.js';
import { renderFigure } from '../figures/render.js';
import { localize } from '../messages/locale.js';
import { message } from '../messages/message.js';
import { translate } from '../messages/translate.js';
import type { Problem } from '../problems/problem.js';
import type { Variant } from '../problems/variants/variant.js';
import { formatUnit } from '../quantities/format.js';
import { escapeHtml } from '../solutions/html/escape.js';
import { inlineMarkdownHtml, markdownHtml, type Typeset } from '../solutions/html/markdown.js';
import { presentVariant } from '../solutions/present.js';
import { keyedAnswers, type KeyedAnswer } from './answer-key.js';
import { clozeFields, fieldCount, withoutBraces } from './cloze.js';
import { drawSeries, type SeriesOptions } from './series.js';

/** Moodle typesets these delimiters with MathJax. */
const mathJax: Typeset = (tex, display) => (display ? `\\[${escapeHtml(tex)}\\]` : `\\(${escapeHtml(tex)}\\)`);

/** A whole Moodle XML file, from what `moodleQuestions` gives for each problem. */
export function moodleQuiz(problems: readonly string[]): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n${problems.join('')}</quiz>\n`;
}

/** A category named `category`, or for the problem, and in it a question for each variant. */
export function moodleQuestions(problem: Problem, options: SeriesOptions, category?: string): string {
  const title = localize(problem.title, options.locale);
  // A single slash would start a subcategory.
  const path = `$course$/top/Varignon/${(category ?? title).replaceAll('/', '//')}`;
  const questions = drawSeries(problem, options).map((variant, index) =>
    questionXml(problem, variant, `${title} (${index + 1})`, options.locale),
  );
  return `<question type="category"><category>${textXml(path)}</category></question>\n${questions.join('')}`;
}

function questionXml(problem: Problem, variant: Variant, name: string, locale: string): string {
  const figure = renderFigure(problem, variant, locale);
  const answers = keyedAnswers(problem, variant, locale);
  const weights = wholeWeights(answers.map((keyed) => keyed.answer.points / fieldCount(keyed)));
  const html = [
    withoutBraces(markdownHtml(presentVariant(problem, variant, locale).statement, mathJax)),
    figure ? `<p><img src="@@PLUGINFILE@@/figure.svg" alt="${withoutBraces(escapeHtml(figure.description))}"></p>` : '',
    ...answers.map((keyed, index) => answerHtml(keyed, weights[index] ?? 1, locale)),
  ];
  return `<question type="cloze">
<name>${textXml(name)}</name>
<questiontext format="html">${textXml(html.join('\n'))}${figure ? fileXml(figure) : ''}</questiontext>
</question>
`;
}

function answerHtml(keyed: KeyedAnswer, weight: number, locale: string): string {
  const { answer, shown, at } = keyed;
  const fields = clozeFields(keyed, weight, locale);
  const remarks = [
    answer.unit && formatUnit(answer.unit),
    answer.kind === 'memberForce' && translate(message('export.tensionPositive'), locale),
    at && translate(message('export.valueAt', { values: at }), locale),
  ];
  const label = withoutBraces(inlineMarkdownHtml(shown.label, mathJax));
  const boxes = fields.length > 1 ? `(${fields.join(', ')})` : fields.join('');
  return `<p>${label}: ${boxes} ${withoutBraces(escapeHtml(remarks.filter(Boolean).join('. ')))}</p>`;
}

/** Moodle's weights are whole numbers: the smallest that keep these proportions. */
function wholeWeights(shares: readonly number[]): number[] {
  const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-9;
  let factor = 1;
  while (factor < 1000 && !shares.every((share) => isWhole(share * factor))) factor++;
  return shares.map((share) => Math.round(share * factor));
}

function textXml(text: string): string {
  // XML cannot hold the other control characters, even as references.
  return `<text>${escapeHtml(text.replace(/[^\P{Cc}\n\t]|[\ufffe\uffff]/gu, ''))}</text>`;
}

function fileXml({ svg }: Figure): string {
  const bytes = Array.from(new TextEncoder().encode(svg), (byte) => String.fromCharCode(byte));
  return `<file name="figure.svg" path="/" encoding="base64">${btoa(bytes.join(''))}</file>`;
}
