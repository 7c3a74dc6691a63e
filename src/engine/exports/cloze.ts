import { bandsNear, componentsOf } from '../marking/tolerance.js';
import { message } from '../messages/message.js';
import { translate } from '../messages/translate.js';
import { shownOption } from '../problems/texts.js';
import { tidy } from '../quantities/format.js';
import { escapeHtml } from '../solutions/html/escape.js';
import type { KeyedAnswer } from './answer-key.js';

interface Range {
  readonly centre: number;
  readonly width: number;
}

/** An angle is accepted this many periods to either side. */
const TURNS = [0, -1, 1, -2, 2];

/** Braces in an author's text would start or end a field. A browser shows these the same. */
export function withoutBraces(html: string): string {
  return html.replaceAll('{', '&#123;').replaceAll('}', '&#125;');
}

export function fieldCount({ answer }: KeyedAnswer): number {
  return answer.formulas.length;
}

/** An answer's input fields, in the syntax of Moodle's "embedded answers" question. */
export function clozeFields(keyed: KeyedAnswer, weight: number, locale: string): string[] {
  const noneOfThem = translate(message('export.none'), locale);
  const { kind, options = [] } = keyed.answer;
  const { value } = keyed.reference;
  const field = (type: string, alternatives: string[]): string => `{${weight}:${type}:${alternatives.join('~')}}`;
  const choices = (all: readonly string[], right: readonly unknown[], wrong: string): string[] =>
    all.map((option) => (right.includes(option) ? '=' : wrong) + optionText(shownOption(keyed.answer, option, locale)));

  if (kind === 'choice') return [field('MULTICHOICE', choices(options, [value], '%0%'))];
  if (kind !== 'set') return acceptedNumbers(keyed).map((alternatives) => field('NUMERICAL', alternatives));
  // Moodle takes no ticks for no answer, so the empty set has a box of its own.
  const members = typeof value === 'object' && value.length > 0 ? value : [noneOfThem];
  return [field('MULTIRESPONSE_H', choices([...options, noneOfThem], members, '%-100%'))];
}

/** For each component, the centres that Varignon would accept, each with its band. */
function acceptedNumbers({ answer, reference }: KeyedAnswer): string[][] {
  const components = componentsOf(reference.value);
  const shifts = answer.period ? TURNS.map((turns) => turns * (answer.period ?? 0)) : [0];
  const bands = shifts.flatMap((shift) => {
    const near = components.map((value) => value + shift);
    return bandsNear(near, reference, answer);
  });
  return components.map((_, index) => {
    const ranges = bands.map(({ centre, width, shift = 0 }) => ({
      centre: tidy((centre[index] ?? NaN) + shift),
      width: tidy(width),
    }));
    const distinct = [...new Map(ranges.map((range) => [`=${range.centre}:${range.width}`, range]))];
    return distinct.filter(([, range]) => !distinct.some(([, other]) => covers(other, range))).map(([text]) => text);
  });
}

function covers(outer: Range, inner: Range): boolean {
  return outer !== inner && Math.abs(inner.centre - outer.centre) + inner.width <= outer.width;
}

/** Moodle splits a field at `~`, `#` and `}`, and decodes character references afterwards. */
function optionText(option: string): string {
  return escapeHtml(option).replace(/[{}~\\]|(?<!&)#/g, (character) => `&#${character.charCodeAt(0)};`);
}
