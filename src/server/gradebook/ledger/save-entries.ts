import type { Db } from '../../assignments/rules.js';
import type { Entry } from './entry.js';

const IS_HELD = '"participationId" = ANY(ARRAY(SELECT id FROM held))';

/**
 * Saves any number of entries in one statement, and returns the ids of the standings that it saved. An entry is left
 * out, whole, if its standing has moved on or someone else holds it: the statement never waits for a lock, so one
 * student's regrade cannot hold up the others who share it. A new column must be named here to be saved.
 */
export const SAVE_ENTRIES = `
  WITH held AS (
    SELECT entry.*
    FROM json_to_recordset($1::json) AS entry(
      id uuid, revision int, tallies jsonb, overrides jsonb, points float8, "maxPoints" float8,
      "isFinal" boolean, "restedAt" float8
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
    INSERT INTO "Submission" (id, "variantId", attempt, "idempotencyKey", typed, locale, "isAutomatic", "receivedAt", marks)
    SELECT id, "variantId", attempt, "idempotencyKey", typed, locale, "isAutomatic", "receivedAt", marks
    FROM json_to_recordset($2::json) AS submission(
      "participationId" uuid, id uuid, "variantId" uuid, attempt int, "idempotencyKey" text, typed json, locale text,
      "isAutomatic" boolean, "receivedAt" timestamptz, marks json
    ) WHERE ${IS_HELD}
  ), changes AS (
    INSERT INTO "GradeChange" SELECT * FROM json_populate_recordset(NULL::"GradeChange", $3::json) WHERE ${IS_HELD}
  ), notes AS (
    INSERT INTO "OutboxEvent" (type, "courseId", "assignmentId", "userId", data, "createdAt")
    SELECT type, "courseId", "assignmentId", "userId", data, "createdAt"
    FROM json_to_recordset($4::json) AS note(
      "participationId" uuid, type text, "courseId" uuid, "assignmentId" uuid, "userId" uuid, data json,
      "createdAt" timestamptz
    ) WHERE ${IS_HELD}
  )
  SELECT id FROM held`;

/**
 * The statement's parameters: a flat list for each table, as PostgreSQL parses nested JSON again at every level.
 * No two entries may be for the same standing.
 */
export function encodeEntries(entries: readonly Entry[]): string[] {
  const [standingRows, submissionRows, changeRows, noteRows]: [object[], object[], object[], object[]] = [
    [],
    [],
    [],
    [],
  ];
  for (const { standing, submissions, changes, notes } of entries) {
    const { id, revision, tallies, overrides, points, maxPoints, isFinal, restedAt } = standing;
    standingRows.push({ id, revision, tallies, overrides, points, maxPoints, isFinal, restedAt });
    for (const submission of submissions) submissionRows.push({ participationId: id, ...submission });
    for (const note of notes) noteRows.push({ participationId: id, ...note });
    changeRows.push(...changes);
  }
  return [standingRows, submissionRows, changeRows, noteRows].map((rows) => JSON.stringify(rows));
}

/** Saves entries whose standings the transaction has locked. */
export async function saveEntries(tx: Db, entries: readonly Entry[]): Promise<void> {
  if (entries.length === 0) return;
  const saved = await tx.$queryRawUnsafe<unknown[]>(SAVE_ENTRIES, ...encodeEntries(entries));
  if (saved.length !== entries.length) throw new Error('A standing was changed without being locked first.');
}
