import { ApiError, invalid } from '../infrastructure/http/api-error.js';
import type { ItemInput } from './assignment.schemas.js';
import { planItems, type ExistingItem } from './item-plan.js';
import { holdsWork } from './participations.js';
import type { Db, Rules } from './rules.js';

/** Makes the assignment's items those wanted. True if any is new, and so needs variants. */
export async function setItems(
  tx: Db,
  assignment: Pick<Rules, 'id' | 'courseId'>,
  wanted: readonly ItemInput[],
): Promise<boolean> {
  const assignmentId = assignment.id;
  const existing = await findItems(tx, assignmentId);
  const versions = await latestVersions(tx, assignment.courseId, wanted, existing);
  const planned = planItems(wanted, existing);

  const dropped = existing.map(({ id }) => id).filter((id) => !planned.some((item) => item.id === id));
  if (dropped.length > 0 && (await holdsWork(tx, assignmentId, dropped))) {
    const detail = 'Students have worked on a problem that this would remove. Set its points to 0 instead.';
    throw new ApiError(409, 'holds-work', detail);
  }
  await tx.item.deleteMany({ where: { id: { in: dropped } } });

  for (const [position, { id, pool, points, problemIds }] of planned.entries()) {
    const pins = problemIds.flatMap((problemId) => versions.get(problemId) ?? []);
    const problems = { createMany: { data: pins.map((problemVersionId) => ({ problemVersionId })) } };
    if (id) await tx.item.update({ where: { id }, data: { position, points } });
    else await tx.item.create({ data: { assignmentId, position, pool, points, problems } });
  }
  return planned.some((item) => !item.id);
}

/** Moves each problem that no student has been given yet to its latest version. */
export async function pinUnusedToLatest(tx: Db, assignmentId: string): Promise<void> {
  await tx.$executeRaw`
    UPDATE "ItemProblem" pin SET "problemVersionId" = latest.id
    FROM "Item" item, "ProblemVersion" old, "Problem" problem, "ProblemVersion" latest
    WHERE item.id = pin."itemId" AND item."assignmentId" = ${assignmentId}::uuid
      AND old.id = pin."problemVersionId" AND problem.id = old."problemId"
      AND latest."problemId" = problem.id AND latest.version = problem."latestVersion"
      AND NOT EXISTS (
        SELECT FROM "Variant" v JOIN "Participation" p ON p.id = v."participationId"
        WHERE v."problemVersionId" = old.id AND p."assignmentId" = item."assignmentId" AND NOT p."isTrial"
      )`;
}

export async function pinTo(tx: Db, assignmentId: string, versionIds: readonly string[]): Promise<void> {
  await tx.$executeRaw`
    UPDATE "ItemProblem" pin SET "problemVersionId" = chosen.id
    FROM "Item" item, "ProblemVersion" old, "ProblemVersion" chosen
    WHERE item.id = pin."itemId" AND item."assignmentId" = ${assignmentId}::uuid AND old.id = pin."problemVersionId"
      AND chosen."problemId" = old."problemId" AND chosen.id = ANY(${versionIds}::uuid[])`;
}

export async function findItems(db: Db, assignmentId: string): Promise<(ExistingItem & { points: number })[]> {
  const items = await db.item.findMany({
    where: { assignmentId },
    include: { problems: { select: { problemVersion: { select: { problemId: true } } } } },
    orderBy: { position: 'asc' },
  });
  return items.map(({ id, pool, points, problems }) => {
    return { id, pool, points, problemIds: problems.map(({ problemVersion }) => problemVersion.problemId) };
  });
}

export function findLatestVersions(
  db: Db,
  courseId: string,
  problemIds: readonly string[],
): Promise<{ id: string; problemId: string; isArchived: boolean }[]> {
  return db.$queryRaw`
    SELECT version.id, version."problemId", problem."archivedAt" IS NOT NULL AS "isArchived"
    FROM "Problem" problem
    JOIN "ProblemVersion" version ON version."problemId" = problem.id AND version.version = problem."latestVersion"
    WHERE problem."courseId" = ${courseId}::uuid AND problem.id = ANY(${problemIds}::uuid[])
    ORDER BY version.id`;
}

/** Version ids by problem id. A problem removed from the bank may stay where it is, but not be newly set. */
async function latestVersions(
  tx: Db,
  courseId: string,
  wanted: readonly ItemInput[],
  existing: readonly ExistingItem[],
): Promise<Map<string, string>> {
  const named = wanted.flatMap(({ problemId, problemIds = [] }, index) =>
    problemId
      ? [{ id: problemId, path: `items[${index}].problemId` }]
      : problemIds.map((id, place) => ({ id, path: `items[${index}].problemIds[${place}]` })),
  );
  const inUse = new Set(existing.flatMap((item) => item.problemIds));
  const found = await findLatestVersions(
    tx,
    courseId,
    named.map(({ id }) => id),
  );
  const usable = found.filter(({ problemId, isArchived }) => !isArchived || inUse.has(problemId));
  const versions = new Map(usable.map(({ problemId, id }) => [problemId, id]));
  const unknown = named.filter(({ id }) => !versions.has(id));
  if (unknown.length === 0) return versions;
  throw invalid(unknown.map(({ path }) => ({ path, message: 'There is no such problem in this course' })));
}
