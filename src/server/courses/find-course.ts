import type { Auth } from '../identity/access/auth.js';
import { requireRole, type CoursePermission } from '../identity/access/course-access.js';
import type { Course, Prisma } from '../infrastructure/database/generated/client.js';
import { notFound } from '../infrastructure/http/api-error.js';

/** Checks access and loads the course. An administrator passes the check for any id, so it must be looked up too. */
export async function findCourse(
  db: Prisma.TransactionClient,
  auth: Auth,
  id: string,
  permission: CoursePermission,
): Promise<Course> {
  requireRole(auth, id, permission);
  const course = await db.course.findUnique({ where: { id } });
  if (!course) throw notFound('course');
  return course;
}

/** Changes to one course's roster or bank take turns. Rows that only refer to the course do not wait. */
export async function lockCourse(tx: Prisma.TransactionClient, id: string): Promise<void> {
  await tx.$executeRaw`SELECT FROM "Course" WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
}
