import { localize } from '../messages/locale.js';
import type { Text } from '../messages/message.js';
import type { ParameterValues } from '../problems/parameters/parameter.js';
import type { Answer, AnswerKind, Problem } from '../problems/problem.js';
import { fillText, NO_BREAK, visibleParameters } from '../problems/texts.js';
import { formOf } from '../problems/variants/instance.js';
import type { Variant } from '../problems/variants/variant.js';
import { inlineMarkdownHtml, markdownHtml } from './html/markdown.js';
import { answerTex } from './labels.js';

export interface PresentedAnswer {
  readonly name: string;
  readonly kind: AnswerKind;
  readonly unit: string | null;
  /** Markdown with `$TeX$`. */
  readonly label: string;
  readonly labelHtml: string;
  readonly points: number;
  /** How many numbers a vector has. */
  readonly components?: number;
  readonly options?: readonly string[];
  /** Plain text for those options that are not shown as they are. */
  readonly shownAs?: Readonly<Record<string, string>>;
  readonly variables?: readonly string[];
}

/** A variant as a student sees it: no reference, seed or model. When to show the hints is up to the caller. */
export interface PresentedVariant {
  readonly title: string;
  readonly statement: string;
  readonly statementHtml: string;
  readonly parameters: ParameterValues;
  readonly answers: readonly PresentedAnswer[];
  readonly hintsHtml: readonly string[];
}

export function presentVariant(
  problem: Problem,
  { parameters }: Variant,
  locale: string,
  mostHints = Infinity,
): PresentedVariant {
  const form = formOf(problem, parameters);
  const fill = (text: Text): string => fillText(text, problem, parameters, locale);
  const html = (text: Text): string => markdownHtml(fillText(text, problem, parameters, locale, NO_BREAK));
  return {
    title: localize(problem.title, locale),
    statement: fill(form.statement),
    statementHtml: html(form.statement),
    parameters: visibleParameters(problem, form, parameters),
    answers: form.answers.map((answer) =>
      presentAnswer(answer, fill(answer.label ?? `$${answerTex(answer)}$`), locale),
    ),
    hintsHtml: form.hints.slice(0, mostHints).map(html),
  };
}

function presentAnswer(
  { name, kind, unit, points, formulas, options, shownAs, variables }: Answer,
  label: string,
  locale: string,
): PresentedAnswer {
  return {
    name,
    kind,
    unit: unit?.symbol ?? null,
    label,
    labelHtml: inlineMarkdownHtml(label),
    points,
    ...(kind === 'vector' && { components: formulas.length }),
    ...(options && { options }),
    ...(shownAs && { shownAs: Object.fromEntries([...shownAs].map(([key, text]) => [key, localize(text, locale)])) }),
    ...(variables && { variables }),
  };
}
