import { message, type Message } from '../../messages/message.js';
import { attempt, Refusal } from '../../messages/refusal.js';
import type { Answer, AnswerKind } from '../../problems/problem.js';
import { optionText } from '../../problems/texts.js';
import { formatUnit } from '../../quantities/format.js';
import { readChoice } from './choice.js';
import { withoutDoubts } from './doubts.js';
import { readFormula } from './formula.js';
import { normalize } from './normalize.js';
import { MOST_CHARACTERS, type Reading } from './reading.js';
import { readScalar } from './scalar.js';
import { readSet } from './set.js';
import { readVector } from './vector.js';

export type Outcome =
  | { readonly status: 'read'; readonly reading: Reading }
  | { readonly status: 'invalid'; readonly feedback: Message }
  | { readonly status: 'blank' };

const READERS: Record<AnswerKind, (text: string, answer: Answer, locale: string) => Reading> = {
  number: readScalar,
  memberForce: readScalar,
  angle: readScalar,
  vector: readVector,
  choice: readChoice,
  set: readSet,
  symbolic: readFormula,
};

/** Reads what a student typed. It is given no reference, so that how a text is taken cannot hint at the answer. */
export function readAnswer(typed: string, answer: Answer, locale: string): Outcome {
  if (typed.length > MOST_CHARACTERS)
    return { status: 'invalid', feedback: message('reading.tooLong', { most: MOST_CHARACTERS }) };
  const reading = attempt(() => {
    const text = normalize(withoutDoubts(typed, locale));
    return text === '' ? undefined : READERS[answer.kind](text, answer, locale);
  });
  if (!reading) return { status: 'blank' };
  if (!(reading instanceof Refusal)) return { status: 'read', reading };
  return {
    status: 'invalid',
    feedback: message('reading.invalid', { cause: reading.reason, expected: expected(answer) }),
  };
}

function expected({ kind, unit, formulas, options = [], shownAs, variables = [] }: Answer): Message {
  const symbol = unit ? formatUnit(unit) : '';
  switch (kind) {
    case 'number':
      return unit ? message('expected.quantity', { unit: symbol }) : message('expected.number');
    case 'vector':
      return message(formulas.length === 2 ? 'expected.vector' : 'expected.spaceVector', {
        unit: symbol && ` ${symbol}`,
      });
    case 'choice':
      return message('expected.choice', {
        options: { or: options.map((option) => optionText({ shownAs }, option)) },
      });
    case 'symbolic':
      return message('expected.symbolic', { variables });
    default:
      return message(`expected.${kind}`, { unit: symbol });
  }
}
