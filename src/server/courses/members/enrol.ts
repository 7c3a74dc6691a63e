import { v7 as uuid } from 'uuid';
import type { Prisma, Role } from '../../infrastructure/database/generated/client.js';
import { insertRows } from '../../infrastructure/database/insert-rows.js';

/** What a course knows of a member besides their role. Most of it serves to match an LMS's gradebook. */
export const MEMBER_DETAILS = ['studentId', 'loginId', 'lmsId', 'section'] as const;
export type MemberDetails = Partial<Record<(typeof MEMBER_DETAILS)[number], string | null>>;

export interface Enrolment extends MemberDetails {
  /** In lower case, and different for each person. */
  email: string;
  name: string;
  role: Role;
}

/**
 * Adds or updates members in three statements, however many there are, and returns their user ids in order.
 * An account that exists is left as it is, name included, and a detail that is not given keeps its value.
 */
export async function enrol(tx: Prisma.TransactionClient, courseId: string, people: Enrolment[]): Promise<string[]> {
  // Two rosters that share newcomers would deadlock if they inserted them in different orders.
  const accounts = people
    .map(({ email, name }) => ({ id: uuid(), email, name }))
    .sort((a, b) => (a.email < b.email ? -1 : 1));
  await insertRows(tx, 'User', accounts, { skipDuplicates: true });

  const emails = people.map(({ email }) => email);
  const users = await tx.$queryRaw<{ id: string }[]>`
    SELECT u.id FROM unnest(${emails}::text[]) WITH ORDINALITY AS given(email, position)
    JOIN "User" u USING (email) ORDER BY position`;

  await tx.$executeRaw`
    INSERT INTO "Membership" AS m ("courseId", "userId", role, "studentId", "loginId", "lmsId", section)
    SELECT ${courseId}::uuid, u.id, p.role, p."studentId", p."loginId", p."lmsId", p.section
    FROM json_to_recordset(${JSON.stringify(people)}::json)
      AS p(email text, role "Role", "studentId" text, "loginId" text, "lmsId" text, section text)
    JOIN "User" u USING (email)
    ON CONFLICT ("courseId", "userId") DO UPDATE SET
      role = excluded.role,
      "studentId" = coalesce(excluded."studentId", m."studentId"),
      "loginId" = coalesce(excluded."loginId", m."loginId"),
      "lmsId" = coalesce(excluded."lmsId", m."lmsId"),
      section = coalesce(excluded.section, m.section)`;
  return users.map(({ id }) => id);
}
