import { z } from 'zod';
import { line } from '../identity/fields.js';
import { RegradeState } from '../infrastructure/database/generated/enums.js';
import { pageOf } from '../infrastructure/http/paging.js';

export const applyInput = z
  .strictObject({
    neverLower: z
      .boolean()
      .default(false)
      .describe("Holds each student's score on each problem at what it was, or higher."),
    reason: line(1000).optional(),
  })
  .meta({ id: 'ApplyRegradeInput' });

export const regradeSummary = z
  .object({
    id: z.guid(),
    assignmentId: z.guid(),
    state: z.enum(RegradeState),
    total: z.int().describe('Students.'),
    done: z.int(),
    neverLower: z.boolean(),
    reason: z.string().nullable(),
    createdAt: z.date(),
  })
  .meta({ id: 'RegradeSummary' });

export const regradeReply = regradeSummary
  .extend({
    gaining: z.int(),
    losing: z.int(),
    failing: z.int().describe('Students with a variant that the corrected problem cannot solve. It keeps its marks.'),
  })
  .meta({ id: 'Regrade' });

const effectReply = z
  .object({
    userId: z.guid(),
    name: z.string(),
    before: z.number(),
    after: z.number(),
    afterNeverLower: z.number(),
    failure: z.string().nullable(),
  })
  .meta({ id: 'RegradeEffect' });

export const regradePage = pageOf(regradeSummary);
export const effectPage = pageOf(effectReply);

export type ApplyInput = z.infer<typeof applyInput>;
export type RegradeSummary = z.infer<typeof regradeSummary>;
export type RegradeReply = z.infer<typeof regradeReply>;
export type EffectReply = z.infer<typeof effectReply>;
