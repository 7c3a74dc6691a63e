import { eventually } from '../support/eventually.js';
import type { TestLms } from '../support/lms/test-lms.js';
import type { Classroom } from '../support/system/classroom.js';
import { PATIENCE, type Crowd } from './crowd.js';
import type { LmsClass } from './lms-class.js';
import type { Stack } from './stack.js';

export interface Night {
  stack: Stack;
  classroom: Classroom;
  lms: TestLms;
  lmsClass: LmsClass;
  crowd: Crowd;
}

/** What must hold once a crowd has left, whatever happened meanwhile. */
export async function expectNothingLost({ stack, classroom, lms, lmsClass, crowd }: Night) {
  const { assignment, activity, seats } = lmsClass;
  expect(crowd.refusals.filter(({ status, retryAfter }) => status !== 503 || !retryAfter)).toEqual([]);

  for (const [variantId, acknowledged] of crowd.acknowledged) {
    const stored = await stack.select('SELECT id FROM "Submission" WHERE "variantId" = $1 ORDER BY attempt', variantId);
    expect(stored.map(({ id }) => id)).toEqual(acknowledged);
  }
  const points = Object.fromEntries(seats.map((seat) => [seat.id, seat.points]));
  expect(await classroom.points(assignment)).toEqual(points);

  // The LMS may pass through the right grades on its way to others, so nothing may still be owed to it.
  const owed = `SELECT FROM "OutboxEvent" UNION ALL SELECT FROM "LtiScore" WHERE state = 'waiting'`;
  await eventually(async () => expect(await stack.select(owed)).toEqual([]), PATIENCE);
  expect(Object.fromEntries(seats.map(({ id, user }) => [id, lms.gradeOf(activity, user)]))).toEqual(points);
}

/** Read from the database, because a student's request for a variant would itself enqueue a lost job. */
export function expectVariantsMade(stack: Stack, { items }: { items: { id: string }[] }, students: number) {
  const itemIds = items.map(({ id }) => id);
  const made = () => stack.select('SELECT FROM "Variant" WHERE "itemId" = ANY($1)', itemIds);
  return eventually(async () => expect(await made()).toHaveLength(students * items.length), PATIENCE);
}
