import { z } from 'zod';
import { idField } from '../../assignments/assignment.schemas.js';

export const selectionView = z
  .object({
    id: z.guid(),
    courseId: z.guid(),
    purpose: z.enum(['deep-linking', 'link']).describe('To add links to the LMS, or to fill one that leads nowhere'),
    linkTitle: z.string().nullable(),
    acceptsMany: z.boolean(),
  })
  .meta({ id: 'LmsSelection' });
export type SelectionView = z.infer<typeof selectionView>;

export const choiceBody = z.strictObject({
  assignmentIds: z.array(idField).max(100).describe('None cancels'),
  publish: z.boolean().default(true).describe('Publishes those that are drafts'),
});
export type ChoiceBody = z.infer<typeof choiceBody>;

export const choiceReply = z.object({
  response: z
    .object({
      page: z.string().describe('Posts `jwt` to `returnUrl` from the browser'),
      returnUrl: z.string(),
      jwt: z.string(),
    })
    .nullable()
    .describe('The answer for the LMS. Null unless the purpose is deep linking'),
});
export type ChoiceReply = z.infer<typeof choiceReply>;

export const ticketQuery = z.object({ ticket: z.string().max(255) });
export type TicketQuery = z.infer<typeof ticketQuery>;
