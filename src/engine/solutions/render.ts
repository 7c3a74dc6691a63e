import { isRightToLeft, languageOf } from '../messages/locale.js';
import type { Problem } from '../problems/problem.js';
import { fillText, NO_BREAK } from '../problems/texts.js';
import { instantiate } from '../problems/variants/instance.js';
import type { Variant } from '../problems/variants/variant.js';
import { stepHtml } from './html/blocks.js';
import { markdownHtml } from './html/markdown.js';
import { workOut } from './work-out.js';

export function languageAttributes(locale: string): string {
  return `lang="${languageOf(locale)}" dir="${isRightToLeft(locale) ? 'rtl' : 'ltr'}"`;
}

/** The worked solution as a piece of HTML: the author's own text, if there is any, and then the steps. */
export function renderSolution(problem: Problem, { parameters }: Variant, locale: string): { html: string } {
  const instance = instantiate(problem, parameters);
  const { solution } = instance.form;
  const own =
    solution && `<div dir="auto">${markdownHtml(fillText(solution, problem, parameters, locale, NO_BREAK))}</div>`;
  const steps = workOut(instance, locale).map((step) => stepHtml(step, locale));
  return {
    html: `<div class="solution" ${languageAttributes(locale)}>${own ?? ''}<ol class="steps">\n${steps.join('\n')}\n</ol></div>`,
  };
}
