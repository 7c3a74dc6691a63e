import type { Answer } from '../../problems/problem.js';
import { shownOption, versionsOf } from '../../problems/texts.js';
import { foldWord, normalize } from './normalize.js';
import { excerpt, unreadable, type Reading } from './reading.js';
import { failureIn, FILLERS, SYNONYMS } from './verdicts.js';

const wordsOf = (text: string): string[] => foldWord(text).match(/[\p{L}\d]+|[-+<>=](?!\p{L})/gu) ?? [];

export function readChoice(text: string, answer: Answer, locale: string): Reading {
  const { options = [] } = answer;
  const unlabelled = text.replace(/^[^=:]*[=:]/, '');
  const given =
    [text, unlabelled].map((form) => optionIn(form, options) ?? optionShownAs(form, answer)).find(Boolean) ??
    leadingVerdict(unlabelled, options) ??
    optionMeaning(failureIn(text), options);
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
  return others.length === 0 ? optionMeaning(SYNONYMS.get(word), options) : undefined;
}

function optionMeaning(meaning: string | undefined, options: readonly string[]): string | undefined {
  const matching = options.filter((option) => meaning !== undefined && SYNONYMS.get(foldWord(option)) === meaning);
  return matching.length === 1 ? matching[0] : undefined;
}

/** As in "slip - no". */
const DENIAL = /^\s*(?:no|not|never|nunca|نه|خیر)(?: ?[,.;)]|$)/i;

/** The "yes" of "Yes, it holds", unless the rest names another option. */
function leadingVerdict(text: string, options: readonly string[]): string | undefined {
  const [, head = '', rest = ''] = /^\s*(\p{L}+)(?: ?[,.;(-]| (?=it |the |because ))(.*)$/iu.exec(text) ?? [];
  const verdict = optionIn(head, options);
  if (failureIn(head) && DENIAL.test(rest)) return undefined;
  const other = optionIn(rest.replace(/^\s*(?:or|o|یا) /i, ''), options);
  return other === undefined || other === verdict ? verdict : undefined;
}
