import type { Auth } from './auth.js';
import { forbidden } from './course-access.js';

export function requireAdmin(auth: Auth): void {
  if (!auth.isAdmin) throw forbidden('Only an administrator may do this.');
}

export function requireSelf(auth: Auth, userId: string): void {
  if (auth.userId !== userId && !auth.isAdmin) throw forbidden('Only that user or an administrator may do this.');
}

export function requireCourseCreator(auth: Auth): void {
  if (!auth.canCreateCourses) throw forbidden('Only an administrator or an instructor may create a course.');
}
