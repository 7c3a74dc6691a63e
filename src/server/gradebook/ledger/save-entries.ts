import type { Db } from '../../assignments/rules.js';
import type { Entry } from './entry.js';

/**
 * Saves any number of entries in one statement, and returns the ids of the standings that it saved. An entry is left
 * out, whole, if its standing has moved on or someone else holds it: the statement never waits for a lock, so one
 * student's regrade cannot hold up the others who share it.
 */
export const SAVE_ENTRIES = `
  WITH held AS (
    SELECT entry.*
    FROM json_to_recordset($1::json) AS entry(
      id uuid, revision int, tallies jsonb, overrides jsonb, points float8, "maxPoints" float8,
      "isFinal" boolean, "restedAt" float8, submissions json, changes json, notes json
    ), LATERAL (
      SELECT FROM "Participation" WHERE id = entry.id AND revision = entry.revision FOR NO KEY UPDATE SKIP LOCKED
    ) AS lock
  ), standings AS (
    UPDATE "Participation" p
    SET revision = held.revision + 1, tallies = held.tallies, overrides = held.overrides, points = held.points,
      "maxPoints" = held."maxPoints", "isFinal" = held."isFinal", "restedAt" = held."restedAt"
    FROM held
    WHERE p.id = held.id AND p.id = ANY(ARRAY(SELECT id FROM held))
  ), submissions AS (
    INSERT INTO "Submission" SELECT s.* FROM held, json_populate_recordset(NULL::"Submission", held.submissions) s
  ), changes AS (
    INSERT INTO "GradeChange" SELECT c.* FROM held, json_populate_recordset(NULL::"GradeChange", held.changes) c
  ), notes AS (
    INSERT INTO "OutboxEvent" (type, "courseId", "assignmentId", "userId", data, "createdAt")
    SELECT n.type, n."courseId", n."assignmentId", n."userId", n.data, n."createdAt"
    FROM held, json_populate_recordset(NULL::"OutboxEvent", held.notes) n
  )
  SELECT id FROM held`;

/** The statement's one parameter. No two entries may be for the same standing. */
export function encodeEntries(entries: readonly Entry[]): string {
  return JSON.stringify(
    entries.map(({ standing, submissions, changes, notes }) => {
      const { id, revision, tallies, overrides, points, maxPoints, isFinal, restedAt } = standing;
      return { id, revision, tallies, overrides, points, maxPoints, isFinal, restedAt, submissions, changes, notes };
    }),
  );
}

/** Saves entries whose standings the transaction has locked. */
export async function saveEntries(tx: Db, entries: readonly Entry[]): Promise<void> {
  if (entries.length === 0) return;
  const saved = await tx.$queryRawUnsafe<unknown[]>(SAVE_ENTRIES, encodeEntries(entries));
  if (saved.length !== entries.length) throw new Error('A standing was changed without being locked first.');
}
