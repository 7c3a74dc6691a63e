import { z } from 'zod';
import { pageOf } from '../../infrastructure/http/paging.js';
import { settingsReply } from '../assignment.schemas.js';
import { PHASES } from '../policy/schedule.js';

const withheldPoints = z.number().nullable().describe("Null while an exam's marks are withheld.");

export const itemProgress = z.object({
  points: withheldPoints,
  maxPoints: z.number(),
  attemptsUsed: z.int(),
  attemptsLeft: z.int().nullable().describe('Null where there is no limit.'),
  isSolved: z.boolean().nullable(),
});

export const sittingSummary = z
  .object({
    id: z.guid().describe("The assignment's id."),
    courseId: z.guid(),
    title: z.string(),
    timeZone: z.string(),
    ...settingsReply.shape,
    phase: z.enum(PHASES),
    startedAt: z.date().nullable(),
    endsAt: z.date().nullable().describe('The last moment for work: the close, or the end of the timer if sooner.'),
    serverTime: z.date().describe("For a timer that does not trust the browser's clock."),
    isTrial: z.boolean(),
    points: withheldPoints,
    maxPoints: z.number(),
    itemCount: z.int(),
    itemsAttempted: z.int(),
    itemsSolved: z.int().nullable(),
  })
  .meta({ id: 'SittingSummary', description: "An assignment on one student's terms, with any extension applied." });

export const sittingItem = z
  .object({
    id: z.guid(),
    title: z.string().nullable().describe('Null until the problems may be read and the variant is ready.'),
    variantId: z.guid().nullable(),
    ...itemProgress.shape,
  })
  .meta({ id: 'SittingItem' });

export const sittingReply = sittingSummary.extend({ items: z.array(sittingItem) }).meta({ id: 'Sitting' });
export const sittingPage = pageOf(sittingSummary);

export type ItemProgress = z.infer<typeof itemProgress>;
export type SittingSummary = z.infer<typeof sittingSummary>;
export type SittingReply = z.infer<typeof sittingReply>;
