import { loadProblem, localize } from '../../engine/index.js';
import { lockCourse } from '../courses/find-course.js';
import type { Prisma, Problem } from '../infrastructure/database/generated/client.js';
import { ApiError } from '../infrastructure/http/api-error.js';
import { freePath, suggestedPath } from './problem-path.js';
import { summarizeProblem, type ProblemSummary } from './problem-summary.js';

type Tx = Prisma.TransactionClient;

/** A problem's text, which the caller has checked. */
export interface Draft {
  source: string;
  /** Worked out on this thread if it is not given. */
  summary?: ProblemSummary;
  authorId?: string;
}

export interface StoredProblem extends Problem {
  version: number;
  versionId: string;
}

/** `path` is numbered if it is taken, and made from the topic and title if it is not given. */
export async function storeProblem(tx: Tx, draft: Draft & { courseId: string; path?: string }): Promise<StoredProblem> {
  const { courseId } = draft;
  const fields = searchFields(draft);
  const path = await availablePath(tx, courseId, draft.path ?? suggestedPath(fields.title, fields.topic));
  return recordVersion(tx, await tx.problem.create({ data: { courseId, path, latestVersion: 1, ...fields } }), draft);
}

export async function storeVersion(tx: Tx, id: string, draft: Draft): Promise<StoredProblem> {
  const data = { latestVersion: { increment: 1 }, ...searchFields(draft) };
  return recordVersion(tx, await tx.problem.update({ where: { id }, data }), draft);
}

/** Copies the latest version of each problem into a course, as a new problem. The result is by the originals' ids. */
export async function copyProblems(
  tx: Tx,
  from: { courseId: string } | { ids: string[] },
  courseId: string,
): Promise<Map<string, { problemId: string; versionId: string }>> {
  const where = 'ids' in from ? { id: { in: from.ids } } : { ...from, OR: [{ archivedAt: null }, IS_ASSIGNED] };
  const originals = await tx.problem.findMany({ where, orderBy: { id: 'asc' } });
  const copies = new Map<string, { problemId: string; versionId: string }>();
  for (const {
    id: problemId,
    latestVersion: version,
    path,
    archivedAt,
    title,
    topic,
    tags,
    difficulty,
    words,
  } of originals) {
    const { source, authorId } = await tx.problemVersion.findUniqueOrThrow({
      where: { problemId_version: { problemId, version } },
    });
    const summary = { title, topic, tags, difficulty, words };
    const copy = await storeProblem(tx, {
      courseId,
      source,
      summary,
      authorId: authorId ?? undefined,
      path: path ?? undefined,
    });
    if (archivedAt) await tx.problem.update({ where: { id: copy.id }, data: { archivedAt, path: null } });
    copies.set(problemId, { problemId: copy.id, versionId: copy.versionId });
  }
  return copies;
}

const IS_ASSIGNED = { versions: { some: { candidates: { some: {} } } } };

/** Holds the course's lock until the transaction ends. Case is ignored, as Windows and macOS ignore it. */
export async function availablePath(tx: Tx, courseId: string, wanted: string, exceptId?: string): Promise<string> {
  await lockCourse(tx, courseId);
  const others = await tx.problem.findMany({ where: { courseId, id: { not: exceptId } }, select: { path: true } });
  return freePath(wanted, new Set(others.flatMap(({ path }) => path?.toLowerCase() ?? [])));
}

export async function requireFreePath(tx: Tx, courseId: string, path: string, exceptId?: string): Promise<void> {
  if ((await availablePath(tx, courseId, path, exceptId)) !== path) {
    throw new ApiError(409, 'path-taken', `The course already has a problem at ${path}.`);
  }
}

function searchFields({ source, summary = summarizeProblem(loadProblem(source)) }: Draft) {
  return { ...summary, title: localize(summary.title, 'en') };
}

async function recordVersion(tx: Tx, problem: Problem, { source, authorId }: Draft): Promise<StoredProblem> {
  const { id: problemId, latestVersion: version, title } = problem;
  const { id } = await tx.problemVersion.create({ data: { problemId, version, title, source, authorId } });
  return { ...problem, version, versionId: id };
}
