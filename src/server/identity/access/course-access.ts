import type { Role } from '../../infrastructure/database/generated/client.js';
import { ApiError, notFound } from '../../infrastructure/http/api-error.js';
import type { Auth } from './auth.js';

export type CoursePermission = 'member' | 'staff' | 'instructor';

/** Someone's work in a course. */
export interface Owned {
  courseId: string;
  userId: string;
}

const ROLES_WITH: Record<CoursePermission, readonly Role[]> = {
  member: ['student', 'assistant', 'instructor'],
  staff: ['assistant', 'instructor'],
  instructor: ['instructor'],
};

export function forbidden(detail: string): ApiError {
  return new ApiError(403, 'forbidden', detail);
}

function onlyFor(permission: CoursePermission): ApiError {
  return forbidden(`Only the course's ${permission === 'staff' ? permission : `${permission}s`} may do this.`);
}

/** An administrator counts as an instructor of every course. */
export function roleIn(auth: Auth, courseId: string): Role | undefined {
  return auth.isAdmin ? 'instructor' : auth.roles.get(courseId);
}

export function isStaff(role: Role | null | undefined): boolean {
  return ROLES_WITH.staff.some((staff) => staff === role);
}

/** Outsiders are told that there is no such `what`, so that ids reveal nothing. */
export function requireRole(auth: Auth, courseId: string, permission: CoursePermission, what = 'course'): Role {
  const role = roleIn(auth, courseId);
  if (!role) throw notFound(what);
  if (!ROLES_WITH[permission].includes(role)) throw onlyFor(permission);
  return role;
}

/** For what belongs to no one course, such as the library. */
export function requireRoleSomewhere(auth: Auth, permission: CoursePermission): void {
  const holds = [...auth.roles.values()].some((role) => ROLES_WITH[permission].includes(role));
  if (!holds && !auth.canCreateCourses) throw onlyFor(permission);
}

export function requireOwnerOrStaff(auth: Auth, { courseId, userId }: Owned, what: string): Role {
  const role = requireRole(auth, courseId, 'member', what);
  if (userId !== auth.userId && !isStaff(role)) throw notFound(what);
  return role;
}

export function requireOwner(auth: Auth, owned: Owned, what: string): Role {
  const role = requireOwnerOrStaff(auth, owned, what);
  if (owned.userId !== auth.userId) throw forbidden(`Only the student whose ${what} this is may do this.`);
  return role;
}
