import { v7 as uuid } from 'uuid';
import type { Db } from '../../assignments/rules.js';
import type { Role } from '../../infrastructure/database/generated/client.js';

export interface LmsPerson {
  subject: string;
  role: Role;
  name?: string;
  studentId?: string;
  loginId?: string;
}

export interface LmsCourse {
  courseId: string;
  issuer: string;
}

/**
 * Adds or updates members, each listed once, and returns their user ids. People are known by issuer and subject alone:
 * an LMS's word for an email address must not open the account that has it.
 *
 * `launchedAt` marks a launch. Moodle's roster calls a non-editing teacher a learner, so a launch's role outranks it.
 */
export async function enrolFromLms(
  tx: Db,
  { courseId, issuer }: LmsCourse,
  people: LmsPerson[],
  launchedAt: Date | null,
): Promise<string[]> {
  // Two transactions that share people would deadlock if they took them in different orders.
  const sorted = people.toSorted((a, b) => (a.subject < b.subject ? -1 : 1));
  const given = JSON.stringify(sorted.map((person) => ({ ...person, newId: uuid() })));

  // The account is made only if its identity was, so two first launches at once make one person.
  await tx.$executeRaw`
    WITH given AS (SELECT * FROM json_to_recordset(${given}::json) AS p(subject text, name text, "newId" uuid)),
    made AS (
      INSERT INTO "LtiIdentity" (issuer, subject, "userId") SELECT ${issuer}, subject, "newId" FROM given
      ON CONFLICT DO NOTHING RETURNING subject
    )
    INSERT INTO "User" (id, name)
    SELECT "newId", coalesce(name, 'LMS user ' || left(subject, 12)) FROM given JOIN made USING (subject)`;

  const members = await tx.$queryRaw<{ userId: string }[]>`
    WITH person AS (
      SELECT p.*, i."userId"
      FROM json_to_recordset(${given}::json) AS p(subject text, name text, role "Role", "studentId" text, "loginId" text)
      JOIN "LtiIdentity" i ON i.issuer = ${issuer} AND i.subject = p.subject
    ), renamed AS (
      UPDATE "User" u SET name = person.name FROM person WHERE u.id = person."userId" AND u.name <> person.name
    ), enrolled AS (
      INSERT INTO "Membership" AS m ("courseId", "userId", role, "studentId", "loginId")
      SELECT ${courseId}::uuid, "userId", role, "studentId", "loginId" FROM person ORDER BY subject
      ON CONFLICT ("courseId", "userId") DO UPDATE SET
        role = CASE WHEN ${launchedAt}::timestamptz IS NULL AND EXISTS (
          SELECT FROM "LtiMember" l WHERE l."courseId" = m."courseId" AND l."userId" = m."userId" AND l."launchedAt" IS NOT NULL
        ) THEN m.role ELSE excluded.role END,
        "studentId" = coalesce(excluded."studentId", m."studentId"),
        "loginId" = coalesce(excluded."loginId", m."loginId")
      RETURNING "userId"
    )
    INSERT INTO "LtiMember" AS l ("courseId", "userId", subject, "launchedAt")
    SELECT ${courseId}::uuid, "userId", subject, ${launchedAt}::timestamptz FROM enrolled JOIN person USING ("userId")
    ON CONFLICT ("courseId", "userId") DO UPDATE SET "launchedAt" = coalesce(excluded."launchedAt", l."launchedAt")
    RETURNING "userId"`;
  return members.map(({ userId }) => userId);
}

/** Someone who has stopped teaching must not keep a way into the course by the sign-in links that they issued. */
export async function voidLinksOfFormerInstructors(db: Db, courseId: string): Promise<void> {
  const issuedBy = { isAdmin: false, memberships: { none: { courseId, role: 'instructor' } } } as const;
  await db.link.deleteMany({ where: { courseId, issuedBy } });
}
