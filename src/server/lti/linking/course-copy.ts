import { copyAssignment } from '../../assignments/copying/copy-assignment.js';
import type { Db } from '../../assignments/rules.js';
import type { Assignment, LtiLink, Prisma, Role } from '../../infrastructure/database/generated/client.js';
import type { Visitor } from '../launch/admission.js';

/**
 * This course's assignment for a link that names `namedId`. An LMS copies a course without telling us, so a link that
 * names another course's assignment gets a copy of it, with no attempts. The caller holds the course's lock.
 */
export async function assignmentFor(
  tx: Db,
  visitor: Visitor,
  namedId: string,
  history: string[],
  now: Date,
): Promise<Pick<LtiLink, 'assignmentId' | 'isCopy'>> {
  const { courseId } = visitor.context;
  if (await tx.assignment.count({ where: { id: namedId, courseId } })) return { assignmentId: namedId, isCopy: false };
  const twin = await tx.ltiLink.findFirst({ where: { courseId, namedId, assignmentId: { not: null } } });
  if (twin) return { assignmentId: twin.assignmentId, isCopy: twin.isCopy };

  const source = await findSource(tx, visitor, namedId, history);
  if (!source) return { assignmentId: null, isCopy: false };
  const id = await copyAssignment(tx, source.id, await tx.course.findUniqueOrThrow({ where: { id: courseId } }));
  // Last term's dates would close it before anyone had seen it.
  if (source.dueAt ? source.dueAt < now : source.closesAt && source.closesAt < now) {
    await tx.assignment.update({ where: { id }, data: { opensAt: null, dueAt: null, closesAt: null } });
  }
  return { assignmentId: id, isCopy: true };
}

/** A copy of a copy still names the first assignment. The history leads to the version that was taught last. */
async function findSource(
  tx: Db,
  visitor: Visitor,
  namedId: string,
  history: string[],
): Promise<Assignment | undefined> {
  const links = await tx.ltiLink.findMany({ where: { namedId }, select: { assignmentId: true } });
  const ids = [namedId, ...links.flatMap(({ assignmentId }) => assignmentId ?? [])];
  const candidates = await tx.assignment.findMany({
    where: { id: { in: ids }, course: mayCopyFrom(visitor) },
    include: { course: { select: { ltiContext: { select: { lmsId: true } } } } },
  });
  const inHistory = history.flatMap((lmsId) => candidates.filter(({ course }) => course.ltiContext?.lmsId === lmsId));
  return inHistory[0] ?? candidates.find(({ id }) => id === namedId);
}

/** Instructors can edit a link's custom values, so naming an assignment is not enough. */
function mayCopyFrom({ context: { courseId, deploymentId } }: Visitor): Prisma.CourseWhereInput {
  const ofThisSchool = { ltiContext: { deploymentId } };
  const ofThisLms = { ltiContext: { deployment: { platform: { deployments: { some: { id: deploymentId } } } } } };
  const here = (...roles: Role[]) => ({ memberships: { some: { courseId, role: { in: roles } } } });
  return {
    OR: [
      // Someone who teaches here and studies there would be handed the answers to their own work.
      { ...ofThisSchool, memberships: { none: { role: 'student', user: here('instructor', 'assistant') } } },
      { ...ofThisLms, memberships: { some: { role: 'instructor', user: here('instructor') } } },
    ],
  };
}
