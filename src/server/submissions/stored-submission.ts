import type { Marks } from '../../engine/index.js';
import type { Submission } from '../infrastructure/database/generated/client.js';

/** The text of each answer, by name. */
export type Typed = Readonly<Record<string, string>>;

export interface StoredSubmission extends Omit<Submission, 'typed' | 'marks'> {
  readonly typed: Typed;
  readonly marks: Marks;
}

export function toStoredSubmission(row: Submission): StoredSubmission {
  return row as unknown as StoredSubmission;
}
