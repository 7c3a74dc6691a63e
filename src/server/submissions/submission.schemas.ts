import { z } from 'zod';
import { pageOf, pageQuery } from '../infrastructure/http/paging.js';
import { localeQuery } from '../variants/locale-query.js';

const LONGEST_ANSWER = 2000;
const MOST_ANSWERS = 500;

export const answersInput = z
  .strictObject({
    answers: z
      .record(z.string().max(200), z.string({ error: 'Must be text, as the student typed it' }).max(LONGEST_ANSWER))
      .refine((answers) => Object.keys(answers).length <= MOST_ANSWERS, `At most ${MOST_ANSWERS} answers`),
  })
  .meta({ id: 'AnswersInput' });

export const idempotencyHeader = z.object({ 'Idempotency-Key': z.string().min(1).max(255) });

const markReply = z
  .object({
    status: z
      .enum(['correct', 'carried', 'incorrect', 'invalid', 'blank', 'withheld'])
      .describe('`withheld` in an exam, until its marks are released.'),
    credit: z.number().nullable(),
    readAs: z.string().nullable(),
    diagnosis: z.string().nullable(),
    feedback: z.string().nullable(),
  })
  .meta({ id: 'Mark' });

export const submissionReply = z
  .object({
    id: z.guid(),
    score: z.number().nullable().describe('From 0 to 1, before penalties. Null while withheld.'),
    answers: z.record(z.string(), markReply),
    typed: z.record(z.string(), z.string()),
    attempt: z.int(),
    receivedAt: z.date(),
    isLate: z.boolean(),
    isAutomatic: z.boolean().describe('Taken from the draft when time ran out.'),
  })
  .meta({ id: 'Submission' });

export const receiptReply = submissionReply
  .extend({ attemptsLeft: z.int().nullable().describe('After this attempt. Null where there is no limit.') })
  .meta({ id: 'SubmissionReceipt' });

export const historyQuery = localeQuery.extend(pageQuery.shape);
export const submissionPage = pageOf(submissionReply);

export const draftReply = z
  .object({ answers: z.record(z.string(), z.string()), savedAt: z.date() })
  .meta({ id: 'Draft' });

export const readingsReply = z
  .object({
    answers: z.record(
      z.string(),
      z
        .object({
          status: z.enum(['read', 'invalid', 'blank']),
          readAs: z.string().nullable(),
          tex: z.string().nullable(),
          html: z.string().nullable().describe('`tex`, typeset.'),
          feedback: z.string().nullable(),
        })
        .meta({ id: 'Reading' }),
    ),
  })
  .meta({ id: 'Readings' });

export type AnswersInput = z.infer<typeof answersInput>;
export type HistoryQuery = z.infer<typeof historyQuery>;
export type SubmissionReply = z.infer<typeof submissionReply>;
export type ReceiptReply = z.infer<typeof receiptReply>;
export type DraftReply = z.infer<typeof draftReply>;
export type ReadingsReply = z.infer<typeof readingsReply>;
