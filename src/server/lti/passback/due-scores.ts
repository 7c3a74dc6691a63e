import type { Db } from '../../assignments/rules.js';
import { releasableGrades } from '../../gradebook/ledger/releasable-grade.js';
import type { Prisma } from '../../infrastructure/database/generated/client.js';
import type { Grade } from './score-message.js';

const include = {
  member: { select: { subject: true, launchedAt: true } },
  link: { include: { context: { include: { deployment: { include: { platform: true } } } } } },
} as const;

export type DueScore = Prisma.LtiScoreGetPayload<{ include: typeof include }>;
export type DueLink = DueScore['link'];

export async function deploymentsOwed(db: Db, now: Date): Promise<string[]> {
  const rows = await db.$queryRaw<{ deploymentId: string }[]>`
    SELECT DISTINCT "deploymentId" FROM "LtiContext"
    WHERE "courseId" IN (SELECT "courseId" FROM "LtiScore" WHERE state = 'waiting' AND "dueAt" <= ${now})`;
  return rows.map(({ deploymentId }) => deploymentId);
}

export function dueScores(db: Db, deploymentId: string, now: Date, take: number): Promise<DueScore[]> {
  const where = { state: 'waiting', dueAt: { lte: now }, link: { context: { deploymentId } } } as const;
  // Those that keep failing, as for a locked column, must not stand in front of new grades.
  return db.ltiScore.findMany({ where, include, orderBy: [{ attempts: 'asc' }, { dueAt: 'asc' }], take });
}

/** These students' grades as they are now, by user id, for those whose grades may leave Varignon. */
export async function currentGrades(db: Db, link: DueLink, userIds: string[], now: Date): Promise<Map<string, Grade>> {
  const { assignmentId, isActive } = link;
  if (!assignmentId || !isActive) return new Map();
  const grades = await releasableGrades(db, assignmentId, now, userIds);
  const latest = await db.$queryRaw<{ userId: string; at: Date }[]>`
    SELECT p."userId", max(s."receivedAt") AS at
    FROM "Participation" p JOIN "Variant" v ON v."participationId" = p.id JOIN "Submission" s ON s."variantId" = v.id
    WHERE p."assignmentId" = ${assignmentId}::uuid AND p."userId" = ANY(${userIds}::uuid[])
    GROUP BY p."userId"`;
  const submittedAt = (id: string) => latest.find(({ userId }) => userId === id)?.at ?? null;
  return new Map([...grades].map(([userId, grade]) => [userId, { ...grade, submittedAt: submittedAt(userId) }]));
}
