import type { Course } from '../../infrastructure/database/generated/client.js';
import { findItems, findLatestVersions } from '../items.js';
import { shiftDays } from '../policy/calendar.js';
import { settingsOf } from '../policy/policy.js';
import { keepRules, type Db } from '../rules.js';
import { copyProblems } from '../../problems/problem-store.js';

export interface CopyOptions {
  readonly title?: string;
  /** Moves every time by this many days, keeping the time on the clock. */
  readonly shiftDays?: number;
  /** Where each problem has already been copied to in the other course. */
  readonly problems?: ReadonlyMap<string, { readonly versionId: string }>;
}

/**
 * Copies an assignment's settings and items, unpublished and with no work, and returns the copy's id. In another course
 * it brings its problems along. The caller checks access.
 */
export async function copyAssignment(
  tx: Db,
  sourceId: string,
  to: Pick<Course, 'id' | 'timeZone'>,
  options: CopyOptions = {},
): Promise<string> {
  const source = await keepRules(tx, sourceId);
  const items = await findItems(tx, sourceId);
  const ids = [...new Set(items.flatMap((item) => item.problemIds))];
  const problems = options.problems ?? (await problemsIn(tx, source.courseId, ids, to.id));
  const shift = (time: Date | null): Date | null =>
    time && shiftDays(time, options.shiftDays ?? 0, source.timeZone, to.timeZone);

  const times = { opensAt: shift(source.opensAt), dueAt: shift(source.dueAt), closesAt: shift(source.closesAt) };
  const create = items.map(({ pool, points, problemIds }, position) => {
    const pins = problemIds
      .flatMap((id) => problems.get(id) ?? [])
      .map(({ versionId }) => ({ problemVersionId: versionId }));
    return { position, pool, points, problems: { createMany: { data: pins } } };
  });
  const copy = await tx.assignment.create({
    data: { ...settingsOf(source), ...times, courseId: to.id, title: options.title ?? source.title, items: { create } },
  });
  return copy.id;
}

async function problemsIn(
  tx: Db,
  fromCourseId: string,
  ids: string[],
  toCourseId: string,
): Promise<ReadonlyMap<string, { versionId: string }>> {
  if (fromCourseId !== toCourseId) return copyProblems(tx, { ids }, toCourseId);
  const versions = await findLatestVersions(tx, fromCourseId, ids);
  return new Map(versions.map(({ problemId, id }) => [problemId, { versionId: id }]));
}
