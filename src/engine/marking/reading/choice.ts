import type { Answer } from '../../problems/problem.js';
import { shownOption, versionsOf } from '../../problems/texts.js';
import { bySpelling, foldWord, normalize } from './normalize.js';
import { excerpt, unreadable, type Reading } from './reading.js';

/** The words that models give, as students say them. */
const SYNONYMS = bySpelling([
  ['yes', 'yes y yeah yep true t sí s verdadero cierto بله بلی آره آری درست صحیح ja oui sim'],
  ['no', 'no n nope not false f falso خیر نه نخیر نادرست غلط nein non não'],
  ['slip', 'slip slips slipping slide slides sliding desliza deslizar deslizamiento resbala لغزش میلغزد'],
  [
    'tip',
    'tip tips tipping topple topples toppling overturn overturns overturning vuelca volcar vuelco volteo واژگونی واژگون',
  ],
  ['lift', 'lift lifts lifting separates levanta despega separa جدایش بلند'],
  ['slack', 'slack slackens loose floja flojo afloja شل'],
]);

/** Words that add nothing in "it tips over first". */
const FILLERS = new Set(
  'it the will first over off by goes block body se el la primero por bloque cuerpo میشود میکند اول ابتدا'.split(' '),
);

const wordsOf = (text: string): string[] => foldWord(text).match(/[\p{L}\d]+|[-+<>=](?!\p{L})/gu) ?? [];

export function readChoice(text: string, answer: Answer, locale: string): Reading {
  const { options = [] } = answer;
  const unlabelled = text.replace(/^[^=:]*[=:]/, '');
  const given =
    [text, unlabelled].map((form) => optionIn(form, options) ?? optionShownAs(form, answer)).find(Boolean) ??
    leadingVerdict(unlabelled, options);
  if (given === undefined) throw unreadable('reading.notOption', { found: excerpt(text) });
  return { given, readAs: shownOption(answer, given, locale) };
}

/** The option that this text shows, in any of its languages. */
function optionShownAs(text: string, { shownAs }: Answer): string | undefined {
  const [option] = [...(shownAs ?? [])].find(([, shown]) => namedIn(text, versionsOf(shown)) !== undefined) ?? [];
  return option;
}

function namedIn(text: string, names: readonly string[]): string | undefined {
  const letters = wordsOf(text).join('');
  return (
    names.find((name) => normalize(name) === text) ??
    names.find((name) => letters !== '' && wordsOf(normalize(name)).join('') === letters)
  );
}

function optionIn(text: string, options: readonly string[]): string | undefined {
  const named = namedIn(text, options);
  if (named !== undefined) return named;
  const [word = '', ...others] = wordsOf(text).filter((one) => !FILLERS.has(one));
  const meaning = others.length === 0 ? SYNONYMS.get(word) : undefined;
  const matching = options.filter((option) => meaning !== undefined && SYNONYMS.get(foldWord(option)) === meaning);
  return matching.length === 1 ? matching[0] : undefined;
}

/** The "yes" of "Yes, it holds", unless the rest names another option. */
function leadingVerdict(text: string, options: readonly string[]): string | undefined {
  const [, head = '', rest = ''] = /^\s*(\p{L}+)(?: ?[,.;(-]| (?=it |the |because ))(.*)$/iu.exec(text) ?? [];
  const verdict = optionIn(head, options);
  const other = optionIn(rest.replace(/^\s*(?:or|o|یا) /i, ''), options);
  return other === undefined || other === verdict ? verdict : undefined;
}
