import type { Answer } from '../../problems/problem.js';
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

export function readChoice(text: string, { options = [] }: Answer): Reading {
  const unlabelled = text.replace(/^[^=:]*[=:]/, '');
  const given =
    [text, unlabelled].map((form) => optionIn(form, options)).find(Boolean) ?? leadingVerdict(unlabelled, options);
  if (given === undefined) throw unreadable('reading.notOption', { found: excerpt(text) });
  return { given, readAs: given };
}

function optionIn(text: string, options: readonly string[]): string | undefined {
  const words = wordsOf(text);
  const named =
    options.find((option) => normalize(option) === text) ??
    options.find((option) => words.length > 0 && wordsOf(normalize(option)).join('') === words.join(''));
  if (named !== undefined) return named;
  const [word = '', ...others] = words.filter((one) => !FILLERS.has(one));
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
