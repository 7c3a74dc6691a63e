import { z } from 'zod';
import { itemProgress } from '../assignments/sitting/sitting.schemas.js';
import { draftReply } from '../submissions/submission.schemas.js';

export const answerField = z
  .object({
    name: z.string(),
    kind: z.enum(['number', 'memberForce', 'angle', 'vector', 'choice', 'set', 'symbolic']),
    unit: z.string().nullable(),
    label: z.string(),
    labelHtml: z.string(),
    points: z.number().describe('Its weight within the problem.'),
    options: z.array(z.string()).readonly().optional(),
    shownAs: z.record(z.string(), z.string()).optional().describe('Plain text to show for some of the options.'),
    components: z.int().optional().describe('How many a vector has.'),
    variables: z.array(z.string()).readonly().optional(),
  })
  .meta({ id: 'AnswerField' });

export const variantReply = z
  .object({
    id: z.guid(),
    itemId: z.guid(),
    assignmentId: z.guid(),
    courseId: z.guid(),
    round: z.int().describe('Counts the variants that the student has had of this item.'),
    title: z.string(),
    statement: z.string().describe('Markdown with TeX.'),
    statementHtml: z.string(),
    parameters: z.record(z.string(), z.union([z.number(), z.string()])),
    answers: z.array(answerField).readonly(),
    figure: z.object({ svg: z.string(), description: z.string() }).nullable(),
    figureFailed: z.boolean().describe('The figure could not be drawn just now.'),
    hintsHtml: z.array(z.string()).describe('The hints released so far.'),
    draft: draftReply.nullable(),
    ...itemProgress.shape,
    dueAt: z.date().nullable(),
    endsAt: z.date().nullable().describe('The last moment for work.'),
    serverTime: z.date(),
    canSubmit: z.boolean(),
    canRenew: z.boolean().describe('A new variant may be asked for.'),
    showsSolution: z.boolean(),
  })
  .meta({ id: 'Variant' });

export const pendingReply = z.object({ status: z.literal('pending') }).meta({ id: 'Pending' });

export const solutionReply = z.object({ html: z.string() }).meta({ id: 'VariantSolution' });

export const keyReply = z
  .object({
    userId: z.guid(),
    problemId: z.guid(),
    version: z.int(),
    seed: z.string(),
    parameters: variantReply.shape.parameters,
    answers: z.record(
      z.string(),
      z.object({
        value: z.union([z.number(), z.string(), z.array(z.number()).readonly(), z.array(z.string()).readonly()]),
        unit: z.string().nullable(),
        text: z.string().describe('As a student might type it.'),
      }),
    ),
  })
  .meta({ id: 'VariantKey' });

export type VariantReply = z.infer<typeof variantReply>;
export type PendingReply = z.infer<typeof pendingReply>;
export type SolutionReply = z.infer<typeof solutionReply>;
export type KeyReply = z.infer<typeof keyReply>;
