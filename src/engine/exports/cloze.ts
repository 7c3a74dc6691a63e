import { bandOf, componentsOf, lengthOf, placeOf, roundToPlace } from '../marking/tolerance.js';
import { message } from '../messages/message.js';
import { translate } from '../messages/translate.js';
import { shownOption } from '../problems/texts.js';
import { tidy } from '../quantities/format.js';
import { escapeHtml } from '../solutions/html/escape.js';
import type { KeyedAnswer } from './answer-key.js';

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
function acceptedNumbers({ answer: { tolerance, period }, reference }: KeyedAnswer): string[][] {
  const nearestZero = (value: number): number => (period ? value - period * Math.round(value / period) : value);
  const components = componentsOf(reference.value);
  const size = lengthOf(components.map(nearestZero));
  const band = bandOf(size, tolerance, reference.scale ?? (period ? period / 4 : 1));
  const isByPlace = tolerance.sigFigs !== undefined || tolerance.decimals !== undefined;

  return components.map((value) => {
    const rounded = isByPlace && value !== 0 ? [roundToPlace(value, placeOf(Math.abs(value), tolerance))] : [];
    const shifts = period ? TURNS.map((turns) => turns * period) : [0];
    const centres = shifts.flatMap((shift) => [value, ...rounded].map((centre) => tidy(centre + shift)));
    return [...new Set(centres)].map((centre) => `=${centre}:${tidy(band)}`);
  });
}

/** Moodle splits a field at `~`, `#` and `}`, and decodes character references afterwards. */
function optionText(option: string): string {
  return escapeHtml(option).replace(/[{}~\\]|(?<!&)#/g, (character) => `&#${character.charCodeAt(0)};`);
}
