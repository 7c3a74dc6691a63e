import { showsMarks } from '../../assignments/policy/disclosure.js';
import { hasWork, maxPoints } from '../../assignments/policy/grade.js';
import { phaseAt } from '../../assignments/policy/schedule.js';
import { findRules, type Db } from '../../assignments/rules.js';
import { toStanding } from './standing.js';

export interface ReleasableGrade {
  /** An override can take it above `maxPoints`. */
  readonly points: number;
  readonly maxPoints: number;
  /** False for a student who has neither submitted anything nor been given points by hand. */
  readonly hasWork: boolean;
  /** Every item has been attempted. */
  readonly isComplete: boolean;
  /** The student can submit no more. */
  readonly isClosed: boolean;
}

/**
 * The present grades that may leave Varignon, by user id: for these students, or for all. There is none for staff, for
 * someone who has left the course, or while an exam's marks are withheld.
 */
export async function releasableGrades(
  db: Db,
  assignmentId: string,
  now: Date,
  userIds?: readonly string[],
): Promise<Map<string, ReleasableGrade>> {
  const rules = await findRules(db, assignmentId);
  if (!rules.publishedAt) return new Map();
  const rows = await db.participation.findMany({
    where: {
      assignmentId,
      isTrial: false,
      userId: userIds && { in: [...userIds] },
      user: { memberships: { some: { courseId: rules.courseId, role: 'student' } } },
    },
  });
  const released = rows.map(toStanding).filter((standing) => showsMarks(rules, standing, now));
  return new Map(
    released.map((standing) => [
      standing.userId,
      {
        points: standing.points,
        maxPoints: maxPoints(rules.items),
        hasWork: hasWork(standing),
        isComplete: rules.items.every((item) => item.id in standing.tallies),
        isClosed: phaseAt(rules, standing, now) === 'closed',
      },
    ]),
  );
}
