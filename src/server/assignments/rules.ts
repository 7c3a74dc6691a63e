import type { Assignment, Prisma } from '../infrastructure/database/generated/client.js';
import { notFound } from '../infrastructure/http/api-error.js';
import type { Weighted } from './policy/grade.js';
import { settingsOf, type AssignmentSettings, type Policy } from './policy/policy.js';
import { classClosesAt } from './policy/schedule.js';

/** Prisma, inside a transaction or not. */
export type Db = Prisma.TransactionClient;

/** An assignment, as much of it as deciding and scoring work needs. */
export interface Rules extends Policy {
  readonly id: string;
  readonly courseId: string;
  readonly title: string;
  readonly publishedAt: Date | null;
  readonly revision: number;
  readonly items: readonly Weighted[];
}

export const RULES_PARTS = {
  course: { select: { timeZone: true } },
  items: { select: { id: true, points: true }, orderBy: { position: 'asc' } },
} as const satisfies Prisma.AssignmentInclude;

export function toRules(row: Prisma.AssignmentGetPayload<{ include: typeof RULES_PARTS }>): Rules {
  const { id, courseId, title, publishedAt, releasedAt, revision, items, course } = row;
  return { ...settingsOf(row), id, courseId, title, publishedAt, releasedAt, revision, items, ...course };
}

export async function findRules(db: Db, assignmentId: string): Promise<Rules> {
  const row = await db.assignment.findUnique({ where: { id: assignmentId }, include: RULES_PARTS });
  if (!row) throw notFound('assignment');
  return toRules(row);
}

/** Keeps others from changing the assignment until the transaction ends. Lock it before any standing. */
export async function lockRules(tx: Db, assignmentId: string): Promise<Rules> {
  await keepCourseOf(tx, assignmentId);
  await tx.$executeRaw`SELECT FROM "Assignment" WHERE id = ${assignmentId}::uuid FOR UPDATE`;
  return findRules(tx, assignmentId);
}

/** The same, for a reader: others may keep it too. */
export async function keepRules(tx: Db, assignmentId: string): Promise<Rules> {
  await keepCourseOf(tx, assignmentId);
  await tx.$executeRaw`SELECT FROM "Assignment" WHERE id = ${assignmentId}::uuid FOR KEY SHARE`;
  return findRules(tx, assignmentId);
}

/** A foreign key's check would lock the course later, and deadlock with a deletion that waits for the assignment. */
async function keepCourseOf(tx: Db, assignmentId: string): Promise<void> {
  await tx.$executeRaw`
    SELECT FROM "Course" WHERE id = (SELECT "courseId" FROM "Assignment" WHERE id = ${assignmentId}::uuid) FOR KEY SHARE`;
}

export type RuleChanges = Partial<
  AssignmentSettings & Pick<Assignment, 'title' | 'publishedAt' | 'releasedAt' | 'rulesChanged'>
>;

/**
 * Every change to a locked assignment goes through here. Submissions in flight start again under the new rules, and the
 * worker looks at every student's standing.
 */
export async function reviseRules(tx: Db, rules: Rules, changes: RuleChanges, now: Date): Promise<void> {
  const { id } = rules;
  const closesAt = classClosesAt({ ...rules, ...changes });
  const reopening = closesAt && closesAt < now ? {} : { closeAnnouncedAt: null };
  await tx.assignment.update({ where: { id }, data: { ...changes, ...reopening, revision: { increment: 1 } } });
  await tx.$executeRaw`
    UPDATE "Participation" SET revision = revision + 1, "reviewAt" = ${now}
    WHERE id IN (SELECT id FROM "Participation" WHERE "assignmentId" = ${id}::uuid ORDER BY id FOR NO KEY UPDATE)`;
}
