import type { Auth } from '../identity/access/auth.js';
import { isStaff, requireRole } from '../identity/access/course-access.js';
import type { Role } from '../infrastructure/database/generated/client.js';
import { ApiError, notFound } from '../infrastructure/http/api-error.js';
import type { Terms } from './policy/policy.js';
import { findRules, type Db, type Rules } from './rules.js';

/** The assignment, for someone who has this role in its course. */
export async function rulesFor(db: Db, auth: Auth, assignmentId: string, role: 'staff' | 'instructor'): Promise<Rules> {
  const rules = await findRules(db, assignmentId);
  requireRole(auth, rules.courseId, role, 'assignment');
  return rules;
}

/** Only students work on an assignment, once it is published, and staff in a trial that they have begun. */
export function requireParticipant(role: Role, rules: Rules, terms: Terms): void {
  if (isStaff(role) && !terms.isTrial) {
    throw new ApiError(403, 'not-a-student', 'This is for students. Begin a trial to see the assignment as they do.');
  }
  if (!isStaff(role) && (!rules.publishedAt || terms.isTrial)) throw notFound('assignment');
}

export async function requireStudent(db: Db, courseId: string, userId: string): Promise<{ name: string }> {
  const membership = await db.membership.findUnique({
    where: { courseId_userId: { courseId, userId }, role: 'student' },
    select: { user: { select: { name: true } } },
  });
  if (!membership) throw notFound('student');
  return membership.user;
}
