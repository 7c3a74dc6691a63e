import { v7 as uuid } from 'uuid';
import { toStanding, type Standing } from '../gradebook/ledger/standing.js';
import { Prisma } from '../infrastructure/database/generated/client.js';
import type { Db, Rules } from './rules.js';

const WORKED_ON = { OR: [{ submissions: { some: {} } }, { draft: { isNot: null } }] };

/** Gives a participation to each of the course's students who has none, or to one of them. */
export async function admitStudents(
  db: Db,
  assignment: Pick<Rules, 'id' | 'courseId'>,
  now: Date,
  userId?: string,
): Promise<void> {
  const { id: assignmentId, courseId } = assignment;
  const only = userId ? Prisma.sql`"userId" = ${userId}::uuid` : Prisma.sql`true`;
  const students = Prisma.sql`
    SELECT "userId" FROM "Membership" WHERE "courseId" = ${courseId}::uuid AND role = 'student' AND ${only}`;
  // Locks the assignment before any standing, and is null if it has been deleted.
  const kept = Prisma.sql`(SELECT id FROM "Assignment" WHERE id = ${assignmentId}::uuid FOR KEY SHARE)`;
  // Staff who have become students start afresh.
  await db.$executeRaw`
    DELETE FROM "Participation" WHERE "assignmentId" = ${kept} AND "isTrial" AND ${only} AND "userId" IN (${students})`;
  // Not an anti-join: a new assignment looks empty to the planner, which would then compare every pair.
  const newcomers = await db.$queryRaw<{ userId: string }[]>`
    ${students}
    EXCEPT SELECT "userId" FROM "Participation" WHERE "assignmentId" = ${assignmentId}::uuid AND ${only}
    ORDER BY "userId"`;
  if (newcomers.length === 0) return;
  const rows = JSON.stringify(newcomers.map((student) => ({ id: uuid(), ...student })));
  await db.$executeRaw`
    INSERT INTO "Participation" (id, "assignmentId", "userId", "reviewAt")
    SELECT newcomer.id, ${assignmentId}::uuid, newcomer."userId", ${now}::timestamptz
    FROM json_to_recordset(${rows}::json) AS newcomer(id uuid, "userId" uuid),
    LATERAL (SELECT FROM "User" WHERE id = newcomer."userId" FOR KEY SHARE) AS unerased
    WHERE ${kept} IS NOT NULL
    ON CONFLICT DO NOTHING`;
}

export async function findStanding(db: Db, assignmentId: string, userId: string): Promise<Standing | null> {
  const row = await db.participation.findUnique({ where: { assignmentId_userId: { assignmentId, userId } } });
  return row && toStanding(row);
}

/** A student's standing, made now if the worker has not come to them yet. */
export async function ensureStanding(db: Db, rules: Rules, userId: string, now: Date): Promise<Standing> {
  const standing = await findStanding(db, rules.id, userId);
  if (standing && !standing.isTrial) return standing;
  await admitStudents(db, rules, now, userId);
  const where = { assignmentId_userId: { assignmentId: rules.id, userId } };
  return toStanding(await db.participation.findUniqueOrThrow({ where }));
}

export async function endTrials(db: Db, assignmentId: string, userId?: string): Promise<void> {
  await db.participation.deleteMany({ where: { assignmentId, userId, isTrial: true } });
}

/** Someone who was on the roster as a student before they joined the staff may have been dealt in, and done nothing. */
export async function dropUntouched(db: Db, assignmentId: string, userId: string): Promise<void> {
  // The tallies are checked again if a submission commits meanwhile. The variants are not.
  await db.participation.deleteMany({
    where: { assignmentId, userId, tallies: { equals: {} }, overrides: { equals: {} }, variants: { none: WORKED_ON } },
  });
}

/** Has the worker look for missing variants again, and retry those that failed. */
export async function dealAgain(tx: Db, assignmentId: string): Promise<void> {
  await tx.variantFailure.deleteMany({ where: { item: { assignmentId } } });
  await tx.participation.updateMany({ where: { assignmentId }, data: { isDealt: false } });
}

/** Whether any student has submitted or drafted anything, in these items or in any. */
export async function holdsWork(db: Db, assignmentId: string, itemIds?: string[]): Promise<boolean> {
  const variant = await db.variant.findFirst({
    where: {
      item: { assignmentId, ...(itemIds && { id: { in: itemIds } }) },
      participation: { isTrial: false },
      ...WORKED_ON,
    },
    select: { id: true },
  });
  return variant !== null;
}
