import type { Db } from '../../assignments/rules.js';
import { Prisma, type LtiLink } from '../../infrastructure/database/generated/client.js';

/** Notes that these students' grades have changed, in every column that shows them. */
export async function oweChanges(
  tx: Db,
  changes: { assignmentId: string; userId: string }[],
  now: Date,
): Promise<void> {
  const assignmentIds = changes.map(({ assignmentId }) => assignmentId);
  const userIds = changes.map(({ userId }) => userId);
  const changed = Prisma.sql`(link."assignmentId", member."userId") IN (
    SELECT * FROM unnest(${assignmentIds}::uuid[], ${userIds}::uuid[]))`;
  await owe(tx, changed, now);
}

/**
 * For a link that is new, or has a new assignment or column. It takes the whole class, and not only those with work,
 * since a submission may be relayed before this commits.
 */
export async function oweColumn(tx: Db, { id }: Pick<LtiLink, 'id'>, now: Date): Promise<void> {
  await owe(tx, Prisma.sql`link.id = ${id}::uuid`, now);
}

/** For students who have come back to the course, and whose cells are missing or have fallen behind meanwhile. */
export async function oweMissing(tx: Db, courseId: string, now: Date, userId?: string): Promise<void> {
  const missing = Prisma.sql`link."courseId" = ${courseId}::uuid
    ${userId ? Prisma.sql`AND member."userId" = ${userId}::uuid` : Prisma.empty}
    AND EXISTS (
      SELECT FROM "Participation" p WHERE p."assignmentId" = link."assignmentId" AND p."userId" = member."userId"
        AND (p."isFinal" OR p.tallies <> '{}' OR p.overrides <> '{}')
        AND NOT EXISTS (
          SELECT FROM "LtiScore" s WHERE s."linkId" = link.id AND s."userId" = member."userId"
            AND (s.state <> 'sent' OR s."sentPoints" = p.points)
        )
    )`;
  await owe(tx, missing, now);
}

export async function unpark(db: Db, where: Prisma.LtiScoreWhereInput, now: Date): Promise<number> {
  const data = { state: 'waiting', attempts: 0, owedSince: now, revision: { increment: 1 } } as const;
  return (await db.ltiScore.updateMany({ where: { ...where, state: 'parked' }, data })).count;
}

/** `dueAt` is left as it is: it keeps sends apart, and a failing LMS is not called sooner for a newer grade. */
async function owe(tx: Db, condition: Prisma.Sql, now: Date): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO "LtiScore" AS score ("linkId", "courseId", "userId", "owedSince", "dueAt")
    SELECT link.id, link."courseId", member."userId", ${now}::timestamptz, ${now}::timestamptz
    FROM "LtiLink" link
    JOIN "LtiMember" member ON member."courseId" = link."courseId"
    JOIN "Membership" m ON m."courseId" = member."courseId" AND m."userId" = member."userId" AND m.role = 'student'
    WHERE link."isActive" AND link."assignmentId" IS NOT NULL AND ${condition}
    ORDER BY link.id, member."userId"
    ON CONFLICT ("linkId", "userId") DO UPDATE SET
      state = 'waiting',
      revision = score.revision + 1,
      "owedSince" = CASE WHEN score.state = 'waiting' THEN score."owedSince" ELSE excluded."owedSince" END`;
}
