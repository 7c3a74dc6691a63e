import { z } from 'zod';
import { line, role } from '../identity/fields.js';
import type { Course, Role } from '../infrastructure/database/generated/client.js';

const timeZone = z.string().max(64).refine(isTimeZone, 'Must be an IANA time zone, such as America/Chicago');

export const courseBody = z.strictObject({ name: line(), timeZone: timeZone.optional() });
export type CourseBody = z.infer<typeof courseBody>;

export const courseChanges = courseBody.partial();
export type CourseChanges = z.infer<typeof courseChanges>;

export const courseDeletion = z.object({
  confirm: z.string().describe("The course's name, since all its work and grades go with it"),
});
export type CourseDeletion = z.infer<typeof courseDeletion>;

export const courseView = z
  .object({ id: z.string(), name: z.string(), timeZone: z.string(), role, createdAt: z.date() })
  .meta({ id: 'Course' });
export type CourseView = z.infer<typeof courseView>;

/** `role` is the caller's. */
export function toCourseView({ id, name, timeZone, createdAt }: Course, role: Role): CourseView {
  return { id, name, timeZone, role, createdAt };
}

function isTimeZone(name: string): boolean {
  try {
    // Newer runtimes also take a bare offset, which knows nothing of daylight saving.
    return /^[a-z]/i.test(new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions().timeZone);
  } catch {
    return false;
  }
}
