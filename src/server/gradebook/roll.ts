import type { Db } from '../assignments/rules.js';
import type { PageQuery } from '../infrastructure/http/paging.js';
import { toPosition, type Position } from './ledger/standing.js';

export interface Student {
  readonly userId: string;
  readonly name: string;
  readonly email: string | null;
  readonly studentId: string | null;
  readonly loginId: string | null;
  readonly lmsId: string | null;
  readonly section: string | null;
}

/** One student's line of the gradebook. */
export interface RollLine {
  readonly student: Student;
  readonly positionIn: (assignmentId: string) => Position;
}

const STUDENTS_PER_READ = 200;

/** Up to `limit` + 1 of a course's students, in order of id, with their positions in these assignments. */
export async function readRoll(
  db: Db,
  courseId: string,
  assignmentIds: string[],
  { cursor, limit }: PageQuery,
): Promise<RollLine[]> {
  const members = await db.membership.findMany({
    where: { courseId, role: 'student', userId: { gt: cursor } },
    select: {
      userId: true,
      studentId: true,
      loginId: true,
      lmsId: true,
      section: true,
      user: { select: { name: true, email: true } },
    },
    orderBy: { userId: 'asc' },
    take: limit + 1,
  });
  const participations = await db.participation.findMany({
    where: { assignmentId: { in: assignmentIds }, userId: { in: members.map(({ userId }) => userId) }, isTrial: false },
  });
  const byKey = new Map(participations.map((row) => [row.userId + row.assignmentId, row]));
  return members.map(({ user, ...member }) => ({
    student: { ...member, ...user },
    positionIn: (assignmentId) => toPosition(byKey.get(member.userId + assignmentId)),
  }));
}

/** The whole roll, some lines at a time, so that memory does not grow with the class. */
export async function* walkRoll(db: Db, courseId: string, assignmentIds: string[]): AsyncGenerator<RollLine[]> {
  let cursor: string | undefined;
  do {
    const lines = await readRoll(db, courseId, assignmentIds, { cursor, limit: STUDENTS_PER_READ });
    if (lines.length > 0) yield lines;
    cursor = lines[STUDENTS_PER_READ]?.student.userId;
  } while (cursor);
}
