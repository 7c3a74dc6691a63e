import {
  keyedAnswers,
  mathHtml,
  presentVariant,
  previewAnswer,
  referenceText,
  translate,
  type Problem,
  type Variant,
} from '../../engine/index.js';
import type { Typed } from '../submissions/stored-submission.js';
import type { ReadingsReply } from '../submissions/submission.schemas.js';
import type { KeyReply } from './variant.schemas.js';

/** The engine's work on a student's variant. Each takes a loaded problem and returns plain data. */
export { markAnswers, presentVariant } from '../../engine/index.js';
export { outlineOf } from './outline.js';

/** Typeset text can run to megabytes, so it is encoded where it is made and the serving thread only passes it on. */
const encode = (value: object): Uint8Array => Buffer.from(JSON.stringify(value));

/** A `PresentedVariant`, as JSON. */
export function pageJson(problem: Problem, variant: Variant, locale: string, mostHints: number): Uint8Array {
  return encode(presentVariant(problem, variant, locale, mostHints));
}

/** A `ReadingsReply`, as JSON. */
export function readingsJson(problem: Problem, variant: Variant, typed: Typed, locale: string): Uint8Array {
  const readings = Object.entries(typed).map(([name, text]) => {
    const { status, readAs, tex, feedback } = previewAnswer(problem, variant, name, text, locale);
    const html = tex ? mathHtml(tex) : null;
    return [
      name,
      { status, readAs, tex: tex ?? null, html, feedback: feedback && translate(feedback, locale) },
    ] as const;
  });
  return encode({ answers: Object.fromEntries(readings) } satisfies ReadingsReply);
}

/** The texts that can be read. */
export function readableOf(problem: Problem, variant: Variant, typed: Typed, locale: string): Typed {
  const isRead = ([name, text]: [string, string]): boolean =>
    previewAnswer(problem, variant, name, text, locale).status === 'read';
  return Object.fromEntries(Object.entries(typed).filter(isRead));
}

export function keyOf(problem: Problem, variant: Variant, locale: string): KeyReply['answers'] {
  const answers = keyedAnswers(problem, variant, locale).map((keyed) => {
    const { shown, reference } = keyed;
    return [shown.name, { value: reference.value, unit: shown.unit, text: referenceText(keyed, locale) }] as const;
  });
  return Object.fromEntries(answers);
}
