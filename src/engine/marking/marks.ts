import type { Message } from '../messages/message.js';
import { translate } from '../messages/translate.js';

export type Status = 'correct' | 'carried' | 'incorrect' | 'invalid' | 'blank';

export interface Mark<Feedback = Message> {
  readonly status: Status;
  /** The share of the answer's points that it earns. */
  readonly credit: number;
  readonly readAs: string | null;
  /** The id of the mistake that explains a wrong answer. */
  readonly diagnosis: string | null;
  readonly feedback: Feedback | null;
}

/** Plain JSON. The score runs from 0 to 1. */
export interface Marks<Feedback = Message> {
  readonly score: number;
  readonly answers: Readonly<Record<string, Mark<Feedback>>>;
}

export type PresentedMarks = Marks<string>;

/** The same marks with their feedback in the reader's language. */
export function presentMarks({ score, answers }: Marks, locale: string): PresentedMarks {
  const presented = Object.entries(answers).map(([name, mark]): [string, Mark<string>] => [
    name,
    { ...mark, feedback: mark.feedback && translate(mark.feedback, locale) },
  ]);
  return { score, answers: Object.fromEntries(presented) };
}
