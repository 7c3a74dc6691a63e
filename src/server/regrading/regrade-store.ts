import type { Db } from '../assignments/rules.js';
import type { Regrade } from '../infrastructure/database/generated/client.js';
import type { ProblemCache } from '../variants/problem-cache.js';
import type { Correction, Remarked } from './remark.js';

/** Two workers on one regrade take its batches in turn. */
export async function lockRegrade(tx: Db, id: string): Promise<Regrade | null> {
  // The assignment comes first, as it does for whoever changes or deletes it.
  await tx.$executeRaw`
    SELECT FROM "Assignment" WHERE id = (SELECT "assignmentId" FROM "Regrade" WHERE id = ${id}::uuid) FOR KEY SHARE`;
  await tx.$executeRaw`SELECT FROM "Regrade" WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  return tx.regrade.findUnique({ where: { id } });
}

export async function findCorrections(
  tx: Db,
  problems: ProblemCache,
  regrade: Regrade,
): Promise<Map<string, Correction>> {
  const chosen = await tx.problemVersion.findMany({
    where: { id: { in: regrade.problemVersionIds } },
    select: { id: true, problem: { select: { versions: { select: { id: true } } } } },
  });
  const corrections = new Map<string, Correction>();
  for (const {
    id,
    problem: { versions },
  } of chosen) {
    const correction = { problemVersionId: id, edition: await problems.get(tx, id) };
    for (const version of versions) corrections.set(version.id, correction);
  }
  return corrections;
}

/** In place of whatever the preview found for the same students. */
export async function saveEffects(tx: Db, regradeId: string, batch: readonly Remarked[]): Promise<void> {
  // A preview holds no standing, so a student may have been erased while their work was marked.
  const present = await tx.$queryRaw<{ id: string }[]>`
    SELECT id FROM "Participation" WHERE id = ANY(${batch.map(({ standing }) => standing.id)}::uuid[])
    ORDER BY id FOR KEY SHARE`;
  const effects = batch
    .filter(({ standing }) => present.some(({ id }) => id === standing.id))
    .map(({ effect }) => ({ regradeId, ...effect }));
  await tx.regradeEffect.deleteMany({
    where: { regradeId, participationId: { in: effects.map((row) => row.participationId) } },
  });
  await tx.regradeEffect.createMany({
    data: effects.filter(
      ({ before, after, afterNeverLower, failure }) => after !== before || afterNeverLower !== before || failure,
    ),
  });
}

/** Puts the new references and marks in place, and files the old ones away. */
export async function saveRemarks(tx: Db, regradeId: string, batch: readonly Remarked[]): Promise<void> {
  await tx.$executeRaw`
    WITH fresh AS (
      SELECT * FROM json_to_recordset(${JSON.stringify(batch.flatMap(({ drawings }) => drawings))}::json)
        AS fresh(id uuid, "problemVersionId" uuid, fingerprint text, drawing json)
    ), filed AS (
      INSERT INTO "FormerDrawing" ("variantId", "regradeId", "problemVersionId", drawing)
      SELECT id, ${regradeId}::uuid, v."problemVersionId", v.drawing FROM "Variant" v JOIN fresh USING (id)
    )
    UPDATE "Variant" v
    SET "problemVersionId" = fresh."problemVersionId", fingerprint = fresh.fingerprint, drawing = fresh.drawing
    FROM fresh WHERE v.id = fresh.id`;
  await tx.$executeRaw`
    WITH fresh AS (
      SELECT * FROM json_to_recordset(${JSON.stringify(batch.flatMap(({ marks }) => marks))}::json) AS fresh(id uuid, marks json)
    ), filed AS (
      INSERT INTO "FormerMarks" ("submissionId", "regradeId", marks)
      SELECT id, ${regradeId}::uuid, s.marks FROM "Submission" s JOIN fresh USING (id)
    )
    UPDATE "Submission" s SET marks = fresh.marks FROM fresh WHERE s.id = fresh.id`;
}
