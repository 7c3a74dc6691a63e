import type { Auth } from '../../identity/access/auth.js';
import { requireRole, type CoursePermission } from '../../identity/access/course-access.js';
import type { Prisma, Problem } from '../../infrastructure/database/generated/client.js';
import { notFound } from '../../infrastructure/http/api-error.js';

export async function findProblem(
  db: Prisma.TransactionClient,
  auth: Auth,
  id: string,
  permission: CoursePermission,
): Promise<Problem> {
  const problem = await db.problem.findUnique({ where: { id } });
  if (!problem) throw notFound('problem');
  requireRole(auth, problem.courseId, permission, 'problem');
  return problem;
}

export async function latestSource(db: Prisma.TransactionClient, { id, latestVersion }: Problem): Promise<string> {
  const where = { problemId_version: { problemId: id, version: latestVersion } };
  return (await db.problemVersion.findUniqueOrThrow({ where })).source;
}
