import { z } from 'zod';
import { line } from '../identity/fields.js';
import { pageOf } from '../infrastructure/http/paging.js';
import { CHOICE_SCORINGS, HINT_RELEASES, KEPT_ATTEMPTS, MODES, SOLUTION_RELEASES } from './policy/policy.js';

export const MOST_ITEMS = 100;
const LARGEST_POOL = 100;
const MINUTES_IN_A_WEEK = 10_080;

export const idField = z.guid().toLowerCase();
export const pointsField = z.number().min(0).max(100_000);
export const minutesField = z.int().min(0).max(MINUTES_IN_A_WEEK);
export const attemptsField = z.int().min(0).max(1_000_000);
export const timeField = z
  .string()
  .max(40)
  .nullable()
  .describe("ISO 8601. Without an offset it is in the course's time zone. A date alone is that day's start or end.");

const share = z.number().min(0).max(1);

const rules = {
  mode: z.enum(MODES),
  timeLimitMinutes: minutesField.min(1).nullable(),
  maxAttempts: attemptsField.min(1).nullable().describe('For each problem. Null for no limit.'),
  attemptPenalty: share.describe('Lost for each earlier attempt.'),
  latePenalty: share.describe('Lost by any late work.'),
  latePenaltyPerDay: share.describe('Lost as well for each day begun.'),
  keep: z.enum(KEPT_ATTEMPTS),
  carriedCredit: share.nullable().describe("Earned by an answer that follows from the student's own earlier error."),
  choiceScoring: z.enum(CHOICE_SCORINGS),
  hints: z.enum(HINT_RELEASES),
  solutions: z.enum(SOLUTION_RELEASES),
};

const itemInput = z
  .strictObject({
    problemId: idField.optional(),
    problemIds: z.array(idField).min(1).max(LARGEST_POOL).optional().describe('A pool, in place of problemId.'),
    draw: z.int().min(1).max(MOST_ITEMS).optional().describe('How many of the pool each student gets. 1 by default.'),
    points: pointsField.describe('For each problem drawn.'),
  })
  .refine((item) => !item.problemId !== !item.problemIds, 'Give either problemId, or a pool as problemIds')
  .meta({ id: 'ItemInput' });

const title = line(200);
const items = z.array(itemInput).min(1, 'An assignment needs at least one problem').max(MOST_ITEMS);

export const assignmentChanges = z
  .strictObject({ title, items, opensAt: timeField, dueAt: timeField, closesAt: timeField, ...rules })
  .partial()
  .meta({ id: 'AssignmentChanges' });

export const assignmentInput = assignmentChanges.extend({ title, items }).meta({ id: 'AssignmentInput' });

export const settingsReply = z.object({
  opensAt: z.date().nullable(),
  dueAt: z.date().nullable(),
  closesAt: z.date().nullable(),
  ...rules,
});

const itemReply = z
  .object({
    id: z.guid(),
    points: z.number(),
    problemId: z.guid().nullable().describe('Null for a pool.'),
    pool: z.int().describe('Items with the same number are the draws from one pool.'),
    problems: z.array(z.object({ id: z.guid(), title: z.string(), version: z.int(), latestVersion: z.int() })),
  })
  .meta({ id: 'Item' });

export const assignmentReply = z
  .object({
    id: z.guid(),
    courseId: z.guid(),
    title: z.string(),
    timeZone: z.string(),
    ...settingsReply.shape,
    publishedAt: z.date().nullable(),
    releasedAt: z.date().nullable(),
    maxPoints: z.number(),
    needsRegrade: z.boolean().describe('A problem or a scoring rule has changed since students were given it.'),
    items: z.array(itemReply),
  })
  .meta({ id: 'Assignment' });

export const assignmentPage = pageOf(assignmentReply);

export const removalQuery = z.object({ force: z.stringbool().default(false) });

export type ItemInput = z.infer<typeof itemInput>;
export type AssignmentInput = z.infer<typeof assignmentInput>;
export type AssignmentChanges = z.infer<typeof assignmentChanges>;
export type AssignmentReply = z.infer<typeof assignmentReply>;
export type RemovalQuery = z.infer<typeof removalQuery>;
