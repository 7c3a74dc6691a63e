import { isRightToLeft, localize } from '../messages/locale.js';
import { message, type Message, type Text } from '../messages/message.js';
import { Refusal } from '../messages/refusal.js';
import { suggest } from '../messages/suggest.js';
import { translate } from '../messages/translate.js';
import { formatQuantity, quantityTex, roundToFigures } from '../quantities/format.js';
import { textTex } from '../expressions/tex.js';
import type { Parameter, ParameterValues } from './parameters/parameter.js';
import type { Answer, Form, Problem } from './problem.js';

export const PLACEHOLDER = /\{\{\s*([\p{L}_][\p{L}\d_]*)\s*\}\}/gu;

/** Splits a text so that the odd pieces are its `$…$` and `$$…$$`. */
const MATH = /((?<!\\)\$\$?(?:\\.|[^$\\])+\$\$?)/s;

/** Enough to show any value that an author typed, and too few to show binary noise. */
const ALL_FIGURES = 13;

/** A derived value that ends within this many figures is exact; one that does not, such as a root, goes on for ever. */
const EXACT_FIGURES = 9;

/** What is shown of an endless value. The model uses all of it, or a square would not fit its circle. */
export const ENDLESS_FIGURES = 6;

export const NO_BREAK = '\u00a0';

export function versionsOf(text: Text): string[] {
  return typeof text === 'string' ? [text] : Object.values(text);
}

export function placeholdersIn(text: Text): string[] {
  return versionsOf(text).flatMap((version) => Array.from(version.matchAll(PLACEHOLDER), ([, name = '']) => name));
}

/** Refuses a `{{…}}` that is not a parameter. In TeX, doubled braces round anything but a name are left alone. */
export function checkText(text: Text, parameters: ReadonlyMap<string, unknown>): void {
  const prose = versionsOf(text).flatMap((version) => version.split(MATH).filter((_, index) => index % 2 === 0));
  const others = prose.flatMap((piece) =>
    Array.from(piece.matchAll(/\{\{([^{}]*)\}\}/g), ([, inside = '']) => inside.trim()),
  );
  const name = [...placeholdersIn(text), ...others].find((candidate) => !parameters.has(candidate));
  if (name === undefined) return;
  throw new Refusal(message('text.unknown', { name, suggestion: suggest(name, parameters.keys()) }));
}

/**
 * An author's text in the reader's language, with the variant's values in it. It is still Markdown with `$TeX$`.
 * @param space what stands between a number and its unit
 */
export function fillText(text: Text, problem: Problem, values: ParameterValues, locale: string, space = ' '): string {
  const show = (whole: string, name: string, inMath: boolean): string => {
    const [parameter, value] = [problem.parameters.get(name), values[name]];
    if (!parameter || value === undefined) return whole;
    if (typeof value === 'string') {
      const word = localize(parameter.shownAs?.[value] ?? value, locale);
      return inMath ? `{${/^[A-Za-z\d]{1,4}$/.test(word) ? word : textTex(word)}}` : word;
    }
    const style = { locale, figures: isEndless(parameter, value) ? ENDLESS_FIGURES : ALL_FIGURES };
    if (inMath) return `{${quantityTex(value, parameter.unit, style)}}`;
    const quantity = formatQuantity(value, parameter.unit, style).replaceAll(' ', space);
    // Isolated, or right-to-left text would put the unit before the number.
    return isRightToLeft(locale) ? `\u2066${quantity}\u2069` : quantity;
  };
  return localize(text, locale)
    .split(MATH)
    .map((piece, index) => piece.replace(PLACEHOLDER, (whole, name: string) => show(whole, name, index % 2 === 1)))
    .join('');
}

export function isEndless(parameter: Parameter, value: number): boolean {
  if (parameter.kind !== 'derived' || parameter.figures !== undefined) return false;
  return value !== roundToFigures(value, EXACT_FIGURES);
}

/** The words that models give. */
const VERDICTS = ['yes', 'no', 'slip', 'tip', 'lift', 'slack'] as const;

/** An option in its author's words for it, or else translated if the models use it. */
export function optionText({ shownAs }: Pick<Answer, 'shownAs'>, option: string): Message {
  const [text, verdict] = [shownAs?.get(option), VERDICTS.find((word) => word === option)];
  if (text === undefined && verdict) return message(`option.${verdict}`);
  return message('option.authored', { text: { text: text ?? option } });
}

export function shownOption(answer: Pick<Answer, 'shownAs'>, option: string, locale: string): string {
  return translate(optionText(answer, option), locale);
}

/** The parameters that the statement or an answer's label shows. */
export function statedParameters({ statement, answers }: Form): Set<string> {
  return new Set([statement, ...answers.map(({ label = '' }) => label)].flatMap(placeholdersIn));
}

/**
 * The values that a student may see: those that are stated, and the drawn ones that the model uses, which the figure
 * shows. Any other may be the answer to an inverse problem.
 */
export function visibleParameters(problem: Problem, form: Form, values: ParameterValues): ParameterValues {
  const stated = statedParameters(form);
  const inModel = new Set(form.model?.template.fields.flatMap(({ field }) => [...field.formula.names]));
  const asked = new Set(form.answers.flatMap(({ formulas }) => formulas.map(({ source }) => source)));
  const { tree = {} } = form.figure ?? {};
  const withheld = new Set(
    tree === 'none' ? problem.parameters.keys() : [...(tree.hide ?? []), ...(tree.symbols ?? [])],
  );
  const isInFigure = (name: string): boolean =>
    problem.parameters.get(name)?.kind === 'drawn' &&
    (inModel.has(name) || form.shapedBy.has(name)) &&
    !asked.has(name) &&
    !withheld.has(name);
  return Object.fromEntries(Object.entries(values).filter(([name]) => stated.has(name) || isInFigure(name)));
}
