import type { Scores } from '../../assignments/policy/grade.js';
import { ORDINARY_TERMS, type Terms } from '../../assignments/policy/policy.js';
import type { Db } from '../../assignments/rules.js';
import type { Participation } from '../../infrastructure/database/generated/client.js';

/** Where someone stands in an assignment. */
export interface Position extends Terms, Scores {
  readonly points: number;
}

/** A position as it is stored. */
export interface Standing extends Position {
  readonly id: string;
  readonly userId: string;
  readonly maxPoints: number;
  readonly isFinal: boolean;
  readonly restedAt: number;
  readonly revision: number;
}

/** The position of a student who has no participation yet. */
export const UNTOUCHED: Position = { ...ORDINARY_TERMS, tallies: {}, overrides: {}, points: 0 };

export function toStanding(row: Participation): Standing {
  // Only the ledger writes the two JSON columns.
  return row as unknown as Standing;
}

export function toPosition(row: Participation | null | undefined): Position {
  return row ? toStanding(row) : UNTOUCHED;
}

/** Holds these standings until the transaction ends. Read the assignment's rules afterwards, so that they agree. */
export async function lockStandings(tx: Db, ids: readonly string[]): Promise<Standing[]> {
  // A row's second update checks its foreign key again, and would then deadlock with a change that is waiting for it.
  await tx.$executeRaw`
    SELECT FROM "Assignment" WHERE id IN (SELECT "assignmentId" FROM "Participation" WHERE id = ANY(${ids}::uuid[]))
    FOR KEY SHARE`;
  const rows = await tx.$queryRaw<Participation[]>`
    SELECT * FROM "Participation" WHERE id = ANY(${ids}::uuid[]) ORDER BY id FOR NO KEY UPDATE`;
  return rows.map(toStanding);
}
