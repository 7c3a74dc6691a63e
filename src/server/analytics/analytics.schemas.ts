import { z } from 'zod';

const share = z.number().nullable().describe('From 0 to 1, of those who attempted it. Null if nobody has.');

const success = z.object({
  attempted: z.int().describe('Students.'),
  firstTrySuccess: share,
  finalSuccess: share,
  meanAttempts: z.number().nullable().describe('Up to the first right one.'),
  discrimination: z
    .number()
    .nullable()
    .describe("The correlation of first-try credit with the student's on everything else."),
});

const mistake = z
  .object({
    id: z.string(),
    label: z.string().describe('Words to follow "41%", or the feedback of an author\'s own mistake.'),
    students: z.int(),
    share: z.number(),
  })
  .meta({ id: 'MistakeStatistics' });

const part = success
  .extend({
    name: z.string(),
    label: z.string(),
    labelHtml: z.string(),
    mistakes: z.array(mistake).describe('Commonest first.'),
  })
  .meta({ id: 'PartStatistics' });

const hardVariant = z
  .object({
    parameters: z.record(z.string(), z.union([z.number(), z.string()])).describe('What the hard variants share.'),
    variantId: z.guid().describe('One of them.'),
    students: z.int(),
    firstTrySuccess: z.number(),
    othersFirstTrySuccess: z.number(),
  })
  .meta({ id: 'HardVariant' });

const problem = success
  .extend({
    problemId: z.guid(),
    title: z.string(),
    assigned: z.int(),
    parts: z.array(part),
    hardVariants: z.array(hardVariant),
  })
  .meta({ id: 'ProblemStatistics' });

export const analyticsReply = z
  .object({
    students: z.int(),
    started: z.int().describe('Students with any work. The figures for grades are of these.'),
    maxPoints: z.number(),
    meanPoints: z.number().nullable(),
    medianPoints: z.number().nullable(),
    distribution: z.array(z.int()).describe('Students in each tenth of the points, lowest first.'),
    problems: z.array(problem),
  })
  .meta({ id: 'Analytics' });

export type Success = z.infer<typeof success>;
export type PartStatistics = z.infer<typeof part>;
export type HardVariant = z.infer<typeof hardVariant>;
export type ProblemStatistics = z.infer<typeof problem>;
export type AnalyticsReply = z.infer<typeof analyticsReply>;
