import type { Course } from '../infrastructure/database/generated/client.js';
import type { AssignmentInput } from './assignment.schemas.js';
import { setItems } from './items.js';
import { readSettings } from './read-settings.js';
import type { Db } from './rules.js';

/** Makes an unpublished assignment and returns its id. The caller checks access. */
export async function createAssignment(
  tx: Db,
  course: Pick<Course, 'id' | 'timeZone'>,
  input: AssignmentInput,
): Promise<string> {
  const settings = readSettings(input, course.timeZone);
  const assignment = await tx.assignment.create({ data: { courseId: course.id, title: input.title, ...settings } });
  await setItems(tx, assignment, input.items);
  return assignment.id;
}
