import { z } from 'zod';
import { idField } from '../../assignments/assignment.schemas.js';
import { pageQuery } from '../../infrastructure/http/paging.js';
import { FAILURE_KINDS } from '../../outgoing/call-failure.js';
import { deliveryCounts, deliveryState } from '../../outgoing/delivery.schemas.js';

const linkView = z
  .object({
    id: z.guid(),
    title: z.string().nullable().describe('In the LMS'),
    assignment: z.object({ id: z.guid(), title: z.string() }),
    isOpened: z.boolean().describe('False from deep linking until the first launch'),
    isActive: z.boolean().describe('False while its grades are stopped'),
    grades: deliveryCounts,
  })
  .meta({ id: 'LmsLink' });

export const rosterReport = z.object({ listed: z.int(), added: z.int(), removed: z.int() });

const rosterView = z.object({
  isPending: z.boolean(),
  readAt: z.date().nullable(),
  report: rosterReport.nullable(),
  failure: z.string().nullable().describe('Of the latest attempt'),
});

export const courseLmsView = z.object({
  connection: z
    .object({
      platform: z.string(),
      links: z.array(linkView),
      stuckGrades: z.int().describe('Parked, or still waiting after several failures'),
      roster: rosterView.nullable().describe('Null if the LMS offers none'),
    })
    .meta({ id: 'LmsConnection' })
    .nullable()
    .describe('Null unless the course was made by a launch'),
});
export type CourseLmsView = z.infer<typeof courseLmsView>;

export const lmsGradeQuery = pageQuery.extend({ state: deliveryState.optional(), assignmentId: idField.optional() });
export type LmsGradeQuery = z.infer<typeof lmsGradeQuery>;

export const lmsGradeView = z
  .object({
    id: z.guid(),
    linkId: z.guid(),
    assignmentId: z.guid().nullable(),
    userId: z.guid(),
    name: z.string(),
    state: deliveryState,
    sentPoints: z.number().nullable().describe('What the LMS last confirmed'),
    sentMaxPoints: z.number().nullable(),
    sentAt: z.date().nullable(),
    attempts: z.int().describe('Failures in a row'),
    nextAttemptAt: z.date().nullable(),
    failure: z.object({ kind: z.enum(FAILURE_KINDS), detail: z.string() }).nullable(),
  })
  .meta({ id: 'LmsGrade' });
export type LmsGradeView = z.infer<typeof lmsGradeView>;

export const resendBody = z.strictObject({
  assignmentId: idField.optional(),
  linkId: idField.optional(),
  userId: idField.optional(),
  all: z.boolean().default(false).describe('Also those that the LMS has confirmed, which overwrites edits made there'),
});
export type ResendBody = z.infer<typeof resendBody>;

export const linkChanges = z.strictObject({ isActive: z.boolean() });
export type LinkChanges = z.infer<typeof linkChanges>;
