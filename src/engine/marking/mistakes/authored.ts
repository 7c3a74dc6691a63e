import { LANGUAGES } from '../../messages/locale.js';
import { message, type Text } from '../../messages/message.js';
import { attempt, Refusal } from '../../messages/refusal.js';
import type { Answer, AuthoredMistake } from '../../problems/problem.js';
import { fillText, placeholdersIn } from '../../problems/texts.js';
import type { Instance } from '../../problems/variants/instance.js';
import { answerValue } from '../../problems/variants/references.js';
import { sampleFormula } from '../../problems/variants/samples.js';
import type { Suspect } from './suspect.js';

export function authoredId({ id }: AuthoredMistake, index: number): string {
  return id ?? `authored-${index + 1}`;
}

/** The author's own mistakes for an answer, but for any that has no value in this variant. */
export function authoredSuspects(answer: Answer, instance: Instance): Suspect[] {
  return answer.mistakes.flatMap((mistake, index) => {
    const { formulas, feedback, credit } = mistake;
    const suspect = attempt((): Suspect => ({
      id: authoredId(mistake, index),
      likelihood: 'common',
      feedback: message('mistake.authored', { feedback: { text: filled(feedback, instance) } }),
      credit,
      value: answerValue(answer, instance.results, formulas),
      ...(answer.kind === 'symbolic' && { samples: sampleFormula({ ...answer, formulas }, instance) }),
    }));
    return suspect instanceof Refusal ? [] : [suspect];
  });
}

/** Marks are stored before their reader's language is known, so the values go into the text in each. */
function filled(text: Text, { problem, parameters }: Instance): Text {
  if (placeholdersIn(text).length === 0) return text;
  const locales = [...LANGUAGES, ...(typeof text === 'string' ? [] : Object.keys(text))];
  return Object.fromEntries(locales.map((locale) => [locale, fillText(text, problem, parameters, locale)]));
}
