import { renderFigure } from '../figures/render.js';
import { message, type Message } from '../messages/message.js';
import { translate } from '../messages/translate.js';
import type { Problem } from '../problems/problem.js';
import { escapeHtml } from '../solutions/html/escape.js';
import { htmlDocument, questionHtml, type PageOptions } from '../solutions/page.js';
import { presentVariant } from '../solutions/present.js';
import { keyedAnswers, referenceText } from './answer-key.js';
import { drawSeries, type SeriesOptions } from './series.js';

/** One variant of one problem, as it is printed. */
export interface SheetEntry {
  readonly title: string;
  readonly questionHtml: string;
  readonly keyHtml: string;
}

export function sheetEntries(problem: Problem, options: SeriesOptions): SheetEntry[] {
  const { locale } = options;
  return drawSeries(problem, options).map((variant) => {
    const shown = presentVariant(problem, variant, locale);
    const key = keyedAnswers(problem, variant, locale).map(
      (keyed) => `<li><bdi>${keyed.shown.labelHtml}</bdi>: <bdi>${escapeHtml(referenceText(keyed, locale))}</bdi></li>`,
    );
    return {
      title: shown.title,
      questionHtml: questionHtml(shown, renderFigure(problem, variant, locale), locale),
      keyHtml: `<ul>${key.join('')}</ul>`,
    };
  });
}

/** A paper for each version, with one variant of every problem, and then the answer key. */
export function printableSheet(
  problems: readonly (readonly SheetEntry[])[],
  options: Omit<PageOptions, 'solution'>,
): string {
  const { locale = 'en' } = options;
  const words = (text: Message): string => escapeHtml(translate(text, locale));
  const versions = (problems[0] ?? []).map((_, index) => ({
    name: words(message('export.version', { number: index + 1 })),
    entries: problems.flatMap((series) => series[index] ?? []),
  }));

  const papers = versions.map(({ name, entries }) => {
    const questions = entries.map(
      (entry, index) =>
        `<section><h2 dir="auto">${index + 1}. ${escapeHtml(entry.title)}</h2>\n${entry.questionHtml}</section>`,
    );
    return paperHtml(name, [`<p>${words(message('export.name'))}<span class="blank"></span></p>`, ...questions]);
  });
  const keys = versions.map(({ name, entries }) => {
    const rows = entries.map(({ title, keyHtml }) => `<li><bdi>${escapeHtml(title)}</bdi>${keyHtml}</li>`);
    return `<section><h2>${name}</h2><ol>${rows.join('\n')}</ol></section>`;
  });
  const body = [...papers, paperHtml(words(message('export.key')), keys)].join('\n');
  return htmlDocument(translate(message('export.title'), locale), body, options);
}

function paperHtml(headingHtml: string, parts: readonly string[]): string {
  return `<article class="paper"><h1>${headingHtml}</h1>\n${parts.join('\n')}</article>`;
}
