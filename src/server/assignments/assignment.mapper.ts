import type { Prisma } from '../infrastructure/database/generated/client.js';
import type { AssignmentReply } from './assignment.schemas.js';
import { maxPoints } from './policy/grade.js';
import { settingsOf } from './policy/policy.js';
import type { Db } from './rules.js';

const VERSION = { problemId: true, title: true, version: true, problem: { select: { latestVersion: true } } } as const;

export const ASSIGNMENT_PARTS = {
  course: { select: { timeZone: true } },
  items: {
    orderBy: { position: 'asc' },
    include: {
      problems: { select: { problemVersion: { select: VERSION } }, orderBy: { problemVersion: { problemId: 'asc' } } },
    },
  },
} as const satisfies Prisma.AssignmentInclude;

export type AssignmentRow = Prisma.AssignmentGetPayload<{ include: typeof ASSIGNMENT_PARTS }>;

export function mapAssignment(row: AssignmentRow): AssignmentReply {
  const { id, courseId, title, publishedAt, releasedAt } = row;
  const items = row.items.map(mapItem);
  const isOutdated = items.some((item) => item.problems.some(({ version, latestVersion }) => version < latestVersion));
  return {
    id,
    courseId,
    title,
    timeZone: row.course.timeZone,
    ...settingsOf(row),
    publishedAt,
    releasedAt,
    maxPoints: maxPoints(items),
    needsRegrade: publishedAt !== null && (row.rulesChanged || isOutdated),
    items,
  };
}

export async function showAssignment(db: Db, id: string): Promise<AssignmentReply> {
  return mapAssignment(await db.assignment.findUniqueOrThrow({ where: { id }, include: ASSIGNMENT_PARTS }));
}

function mapItem({
  id,
  points,
  pool,
  problems: pinned,
}: AssignmentRow['items'][number]): AssignmentReply['items'][number] {
  const problems = pinned.map(({ problemVersion: { problemId, title, version, problem } }) => ({
    id: problemId,
    title,
    version,
    latestVersion: problem.latestVersion,
  }));
  const [only, ...others] = problems;
  return { id, points, problemId: only && others.length === 0 ? only.id : null, pool, problems };
}
