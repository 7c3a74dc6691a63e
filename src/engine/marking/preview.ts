import { message, type Message } from '../messages/message.js';
import type { Problem } from '../problems/problem.js';
import { formOf } from '../problems/variants/instance.js';
import type { Variant } from '../problems/variants/variant.js';
import { readAnswer } from './reading/read-answer.js';
import { excerpt } from './reading/reading.js';

export interface Preview {
  readonly status: 'read' | 'invalid' | 'blank';
  readonly readAs: string | null;
  readonly tex?: string;
  readonly feedback: Message | null;
}

/** How a text would be read, with nothing of whether it is right. */
export function previewAnswer(
  problem: Problem,
  { parameters }: Variant,
  name: string,
  text: string,
  locale: string,
): Preview {
  const answer = formOf(problem, parameters).answers.find((one) => one.name === name);
  if (!answer)
    return { status: 'invalid', readAs: null, feedback: message('reading.notAsked', { name: excerpt(name) }) };
  const outcome = readAnswer(text, answer, locale);
  if (outcome.status === 'blank') return { status: 'blank', readAs: null, feedback: null };
  if (outcome.status === 'invalid') return { status: 'invalid', readAs: null, feedback: outcome.feedback };
  const { readAs, tex } = outcome.reading;
  return { status: 'read', readAs, ...(tex && { tex: tex() }), feedback: null };
}
