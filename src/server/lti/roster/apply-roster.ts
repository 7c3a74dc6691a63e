import type { Db } from '../../assignments/rules.js';
import { lockCourse } from '../../courses/find-course.js';
import { after } from '../../identity/durations.js';
import { LAUNCH_SESSION_MS } from '../launch/launch.service.js';
import { oweMissing } from '../passback/owed-scores.js';
import { enrolFromLms, voidLinksOfFormerInstructors, type LmsCourse } from './enrol-from-lms.js';
import type { Roster } from './read-members.js';

export type RosterReport = Record<'listed' | 'added' | 'removed', number>;

/** Makes the course's LMS members those of a complete reading. Work stays, and members added by hand are left alone. */
export async function applyRoster(
  tx: Db,
  course: LmsCourse,
  { people, present }: Roster,
  { readAt, isRequested }: { readAt: Date; isRequested: boolean },
): Promise<RosterReport> {
  const { courseId } = course;
  await lockCourse(tx, courseId);
  const before = await tx.ltiMember.findMany({ where: { courseId }, include: { membership: true } });
  await enrolFromLms(tx, course, people, null);

  // A roster leaves out some who can launch, such as Moodle's administrators and Canvas's test student. They are not
  // thrown out in mid-session, except for students when an instructor asks.
  const sessionsSince = after(readAt, -LAUNCH_SESSION_MS);
  const gone = before.filter(({ subject, launchedAt, membership }) => {
    const spareSince = isRequested && membership.role === 'student' ? readAt : sessionsSince;
    return !present.has(subject) && !(launchedAt && launchedAt > spareSince);
  });
  await tx.membership.deleteMany({ where: { courseId, userId: { in: gone.map(({ userId }) => userId) } } });
  await voidLinksOfFormerInstructors(tx, courseId);
  await oweMissing(tx, courseId, readAt);

  const known = new Set(before.map(({ subject }) => subject));
  return {
    listed: present.size,
    added: people.filter(({ subject }) => !known.has(subject)).length,
    removed: gone.length,
  };
}
