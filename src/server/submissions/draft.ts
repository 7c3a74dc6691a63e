import type { Draft } from '../infrastructure/database/generated/client.js';
import type { StoredSubmission, Typed } from './stored-submission.js';

/** An answer as it last stood in a form that could be read. */
export interface ReadableAnswer {
  readonly text: string;
  /** How many attempts had been submitted when it was saved. */
  readonly attempts: number;
  /** When that was, in milliseconds since 1970: an earlier submission may still have been on its way. */
  readonly at?: number;
}

export interface StoredDraft extends Pick<Draft, 'locale' | 'savedAt'> {
  readonly typed: Typed;
  readonly readable: Readonly<Record<string, ReadableAnswer>>;
}

export function toStoredDraft(row: Draft): StoredDraft {
  return row as unknown as StoredDraft;
}

/**
 * What to mark when time runs out: the last submission, with whatever readable answers were drafted after it.
 * Nothing, if the draft adds nothing.
 */
export function answersAtTimeUp(
  { readable }: Pick<StoredDraft, 'readable'>,
  last?: Pick<StoredSubmission, 'attempt' | 'typed' | 'receivedAt'>,
): Typed | undefined {
  const isLater = ({ attempts, at = 0 }: ReadableAnswer): boolean =>
    !last || attempts >= last.attempt || at > last.receivedAt.getTime();
  const newer = Object.entries(readable)
    .filter(([name, answer]) => isLater(answer) && answer.text.trim() !== last?.typed[name]?.trim())
    .map(([name, { text }]) => [name, text] as const);
  return newer.length > 0 ? { ...last?.typed, ...Object.fromEntries(newer) } : undefined;
}
