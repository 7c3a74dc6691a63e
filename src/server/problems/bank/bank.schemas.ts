import { createHash } from 'node:crypto';
import { z } from 'zod';
import type { Problem, ProblemVersion, User } from '../../infrastructure/database/generated/client.js';
import { pageQuery } from '../../infrastructure/http/paging.js';
import { findings } from '../problem-issues.js';
import { problemPath } from '../problem-path.js';

export const problemFilter = z.object({
  q: z.string().max(200).optional().describe('Words that must all be in the title, statement, topic or tags'),
  topic: z.string().max(100).optional(),
  tag: z.string().max(100).optional(),
  difficulty: z.coerce.number().int().min(1).max(5).optional(),
});
export type ProblemFilter = z.infer<typeof problemFilter>;

export const bankQuery = pageQuery.extend(problemFilter.shape).extend({
  archived: z.stringbool().optional().describe('List the archived problems instead'),
});
export type BankQuery = z.infer<typeof bankQuery>;

export const createOptions = z.object({ path: problemPath.optional() });
export type CreateOptions = z.infer<typeof createOptions>;

export const saveOptions = z.object({
  baseVersion: z.coerce.number().int().optional().describe('The version that was edited: 409 if it is not the latest'),
});
export type SaveOptions = z.infer<typeof saveOptions>;

export const problemChanges = z.strictObject({
  path: problemPath.optional(),
  archived: z.literal(false).optional().describe('Puts an archived problem back in the bank'),
});
export type ProblemChanges = z.infer<typeof problemChanges>;

export const versionNumber = z.coerce.number().pipe(z.int32());

export const labels = z.object({
  title: z.string(),
  topic: z.string().nullable(),
  tags: z.array(z.string()),
  difficulty: z.int().nullable(),
});

export const problemView = labels
  .extend({
    id: z.string(),
    courseId: z.string(),
    version: z.int(),
    path: z.string().nullable().describe('Null while it is archived'),
    createdAt: z.date(),
    archivedAt: z.date().nullable(),
  })
  .meta({ id: 'Problem' });
export type ProblemView = z.infer<typeof problemView>;

export const problemWithSource = problemView.extend({ source: z.string() }).meta({ id: 'ProblemWithSource' });
export type ProblemWithSource = z.infer<typeof problemWithSource>;

export const savedProblem = problemView.extend(findings.shape).meta({ id: 'SavedProblem' });
export type SavedProblem = z.infer<typeof savedProblem>;

export const versionView = z
  .object({
    version: z.int(),
    title: z.string(),
    author: z.string().nullable(),
    sha256: z.string().describe('Of the source, as UTF-8'),
    createdAt: z.date(),
  })
  .meta({ id: 'ProblemVersion' });
export type VersionView = z.infer<typeof versionView>;

export const versionWithSource = versionView.extend({ source: z.string() });
export type VersionWithSource = z.infer<typeof versionWithSource>;

const tally = z.array(z.object({ name: z.string(), count: z.int() }));
export const facets = z.object({ topics: tally, tags: tally }).meta({ id: 'Facets' });
export type Facets = z.infer<typeof facets>;

export function toProblemView(problem: Problem): ProblemView {
  const { id, courseId, latestVersion, path, title, topic, tags, difficulty, createdAt, archivedAt } = problem;
  return { id, courseId, version: latestVersion, path, title, topic, tags, difficulty, createdAt, archivedAt };
}

export function toVersionView({
  version,
  title,
  author,
  source,
  createdAt,
}: ProblemVersion & { author: User | null }): VersionView {
  const sha256 = createHash('sha256').update(source).digest('hex');
  return { version, title, author: author?.name ?? null, sha256, createdAt };
}

export function toFacets(problems: { topic: string | null; tags: string[] }[]): Facets {
  const count = (names: string[]) => {
    const counts = new Map<string, number>();
    for (const name of names.sort()) counts.set(name, (counts.get(name) ?? 0) + 1);
    return [...counts].map(([name, count]) => ({ name, count }));
  };
  return {
    topics: count(problems.flatMap(({ topic }) => topic ?? [])),
    tags: count(problems.flatMap(({ tags }) => tags)),
  };
}
