import { z } from 'zod';
import { line } from '../../identity/fields.js';
import { pageOf } from '../../infrastructure/http/paging.js';
import { attemptsField, minutesField, timeField } from '../assignment.schemas.js';

export const extensionInput = z
  .strictObject({
    dueAt: timeField,
    extraMinutes: minutesField.describe('Added to the time limit, and to the due and closing times.'),
    extraAttempts: attemptsField,
    restartTimer: z.boolean().describe('Lets the student start a timed assignment again, keeping their work.'),
    reason: line(1000),
  })
  .partial()
  .meta({ id: 'ExtensionInput' });

export const extensionReply = z
  .object({
    userId: z.guid(),
    name: z.string(),
    dueAt: z.date().nullable(),
    extraMinutes: z.int(),
    extraAttempts: z.int(),
  })
  .meta({ id: 'Extension' });

export const extensionPage = pageOf(extensionReply);

export type ExtensionInput = z.infer<typeof extensionInput>;
export type ExtensionReply = z.infer<typeof extensionReply>;
