import { requireCourseCreator } from '../identity/access/account-access.js';
import type { Auth } from '../identity/access/auth.js';
import { BUILT_IN_ADMINISTRATOR_ID } from '../identity/access/built-in-administrator.js';
import type { Course, Prisma } from '../infrastructure/database/generated/client.js';

/** Creates a course with the caller as its instructor. */
export async function foundCourse(
  tx: Prisma.TransactionClient,
  auth: Auth,
  { name, timeZone }: { name: string; timeZone?: string },
): Promise<Course> {
  requireCourseCreator(auth);
  const founder = { userId: auth.userId, role: 'instructor', passwordId: auth.token.passwordId } as const;
  const founders = auth.userId === BUILT_IN_ADMINISTRATOR_ID ? [] : [founder];
  return await tx.course.create({ data: { name, timeZone, memberships: { create: founders } } });
}
