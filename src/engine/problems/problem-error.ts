import type { Message } from '../messages/message.js';
import { Refusal, type Path } from '../messages/refusal.js';
import { translate } from '../messages/translate.js';

/** Lines and columns count from 1. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

/** Something wrong in a problem file, or worth a second look, and where it is. */
export interface Issue extends Place {
  readonly path: Path;
  readonly message: Message;
}

/** Finds where a value was written in the file, or with `atKey` its key. */
export type Locator = (path: Path, atKey?: boolean) => Omit<Issue, 'message'>;

/** A problem is refused. */
export class ProblemError extends Error {
  override readonly name = 'ProblemError';

  constructor(readonly issues: readonly Issue[]) {
    super(issues.map(formatIssue).join('\n'));
  }
}

export function formatIssue({ line, column, message }: Issue): string {
  return `${line}:${column}: ${translate(message, 'en')}`;
}

export function issueAt(locate: Locator, path: Path, message: Message): Issue {
  return { ...locate(path), message };
}

export function errorAt(place: Place, message: Message): ProblemError {
  return new ProblemError([{ ...place, path: [], message }]);
}

/** Runs `work`, turning a refusal into an error with its line and column. */
export function located<T>(locate: Locator, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? new ProblemError([issueAt(locate, error.path, error.reason)]) : error;
  }
}
