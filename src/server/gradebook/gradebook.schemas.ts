import { z } from 'zod';
import { idField, pointsField } from '../assignments/assignment.schemas.js';
import { extensionReply } from '../assignments/extensions/extension.schemas.js';
import { sittingItem, sittingSummary } from '../assignments/sitting/sitting.schemas.js';
import { line } from '../identity/fields.js';
import { GradeCause } from '../infrastructure/database/generated/enums.js';
import { pageOf, pageQuery } from '../infrastructure/http/paging.js';

const student = z.object({
  userId: z.guid(),
  name: z.string(),
  email: z.string().nullable(),
  studentId: z.string().nullable(),
  section: z.string().nullable(),
});

const grade = z.object({
  points: z.number(),
  maxPoints: z.number(),
  hasWork: z.boolean(),
  isLate: z.boolean().describe('An attempt that counts was late.'),
  isOverridden: z.boolean(),
});

const assignmentGrade = z
  .object({
    ...student.shape,
    ...grade.shape,
    items: z.array(z.object({ id: z.guid(), points: z.number(), attempts: z.int() })),
  })
  .meta({ id: 'AssignmentGrade' });

const courseGrade = z
  .object({
    ...student.shape,
    points: z.number(),
    maxPoints: z.number(),
    grades: z.array(grade.extend({ assignmentId: z.guid() })).describe('In the order of `assignments`.'),
  })
  .meta({ id: 'CourseGrade' });

/** Most classes fit on the first page. */
export const gradesQuery = pageQuery.extend({ limit: pageQuery.shape.limit.unwrap().default(1000) });
export const assignmentGradePage = pageOf(assignmentGrade);

export const courseGradePage = z
  .object({
    assignments: z.array(z.object({ id: z.guid(), title: z.string(), maxPoints: z.number() })),
    items: z.array(courseGrade),
    nextCursor: z.string().nullable(),
  })
  .meta({ id: 'Gradebook' });

export const exportQuery = z.object({ format: z.enum(['excel', 'canvas', 'moodle']).default('excel') });

const overrideReply = z.object({ points: z.number(), reason: z.string() }).nullable();

export const studentWorkReply = sittingSummary
  .extend({
    userId: z.guid(),
    name: z.string(),
    extension: extensionReply,
    override: overrideReply,
    items: z.array(
      sittingItem.extend({ override: overrideReply, variantIds: z.array(z.guid()).describe('Oldest first.') }),
    ),
  })
  .meta({ id: 'StudentWork' });

export const overrideInput = z
  .strictObject({
    itemId: idField.optional().describe('Without it, the whole assignment.'),
    points: pointsField.nullable().describe('Null removes the override.'),
    reason: line(1000),
  })
  .meta({ id: 'OverrideInput' });

export const auditQuery = pageQuery.extend({ userId: idField.optional() });

const gradeChange = z
  .object({
    id: z.guid(),
    userId: z.guid(),
    name: z.string(),
    cause: z.enum(GradeCause),
    before: z.number(),
    after: z.number(),
    itemId: z.guid().nullable(),
    actorId: z.guid().nullable(),
    actorName: z.string().nullable(),
    reason: z.string().nullable(),
    createdAt: z.date(),
  })
  .meta({ id: 'GradeChange' });

export const gradeChangePage = pageOf(gradeChange);

export type Grade = z.infer<typeof grade>;
export type AssignmentGrade = z.infer<typeof assignmentGrade>;
export type CourseGrade = z.infer<typeof courseGrade>;
export type CourseGradePage = z.infer<typeof courseGradePage>;
export type ExportQuery = z.infer<typeof exportQuery>;
export type StudentWorkReply = z.infer<typeof studentWorkReply>;
export type OverrideInput = z.infer<typeof overrideInput>;
export type AuditQuery = z.infer<typeof auditQuery>;
export type GradeChangeReply = z.infer<typeof gradeChange>;
