import { message } from '../messages/message.js';
import { textsOf } from '../problems/forms/compile-form.js';
import { fillText, versionsOf } from '../problems/texts.js';
import type { Solved } from '../problems/variants/trial.js';
import { markdownHtml } from '../solutions/html/markdown.js';
import type { Finding } from './written-warnings.js';

/** Texts in which a student would see TeX as it was typed, in any of their languages. */
export function texWarnings({ instance: { problem, form, parameters } }: Solved): Finding[] {
  const isBroken = (version: string): boolean =>
    version.includes('$') && markdownHtml(fillText(version, problem, parameters, 'en')).includes('class="math-error"');
  return textsOf(form)
    .filter(([, text]) => versionsOf(text).some(isBroken))
    .map(([path]) => ({ path: form.origin(path), message: message('warning.tex') }));
}
