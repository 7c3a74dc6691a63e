import { z } from 'zod';
import { courseBody } from '../../courses/courses.schemas.js';
import { line } from '../../identity/fields.js';
import { idField } from '../assignment.schemas.js';

const TEN_YEARS = 3653;

const shiftDays = z
  .int()
  .min(-TEN_YEARS)
  .max(TEN_YEARS)
  .optional()
  .describe('Moves every time by this many days, keeping the time on the clock.');

export const assignmentCopyInput = z
  .strictObject({
    courseId: idField.optional().describe('By default the same course.'),
    title: line(200).optional(),
    shiftDays,
  })
  .meta({ id: 'AssignmentCopyInput' });

export const courseCopyInput = z.strictObject({ ...courseBody.shape, shiftDays }).meta({ id: 'CourseCopyInput' });

export const courseCopyReply = z
  .object({ id: z.guid(), problems: z.int(), assignments: z.int() })
  .meta({ id: 'CourseCopy' });

export type AssignmentCopyInput = z.infer<typeof assignmentCopyInput>;
export type CourseCopyInput = z.infer<typeof courseCopyInput>;
export type CourseCopyReply = z.infer<typeof courseCopyReply>;
