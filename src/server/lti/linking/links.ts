import { Injectable } from '@nestjs/common';
import { AssignmentJobs } from '../../assignments/assignment-jobs.js';
import { publishAssignment } from '../../assignments/publishing/publish.js';
import type { Db } from '../../assignments/rules.js';
import { lockCourse } from '../../courses/find-course.js';
import { Clock } from '../../infrastructure/clock.js';
import type { LtiLink } from '../../infrastructure/database/generated/client.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import type { Visitor } from '../launch/admission.js';
import { LaunchFault } from '../pages/launch-fault.js';
import { oweColumn, unpark } from '../passback/owed-scores.js';
import { courseHistory, namedAssignment, type LinkLaunch } from '../protocol/launch-message.js';
import { assignmentFor } from './course-copy.js';

/** Keeps each of an LMS's links tied to its assignment and its column. */
@Injectable()
export class Links {
  constructor(
    private readonly prisma: PrismaService,
    private readonly jobs: AssignmentJobs,
    private readonly clock: Clock,
  ) {}

  async follow(visitor: Visitor, launch: LinkLaunch): Promise<LtiLink> {
    const known = await findLink(this.prisma, visitor, launch);
    const link =
      known && isCurrent(known, launch)
        ? known
        : await this.prisma.$transaction((tx) => this.record(tx, visitor, launch));
    if (!link.assignmentId) return link;

    // The launch shows that the link is there, and a student's that they are in the course.
    const mended = [{ failureKind: 'no-column' }, { userId: visitor.userId }];
    await unpark(this.prisma, { linkId: link.id, OR: mended }, this.clock.now());
    if (visitor.role === 'student') await this.requirePublished(link.assignmentId, link);
    return link;
  }

  private async record(tx: Db, visitor: Visitor, launch: LinkLaunch): Promise<LtiLink> {
    const { courseId } = visitor.context;
    // A class that opens a copied link together must get one copy.
    await lockCourse(tx, courseId);
    const namedId = namedAssignment(launch);
    const before =
      (await findLink(tx, visitor, launch)) ??
      (await tx.ltiLink.findFirst({ where: { courseId, lmsId: null, namedId } })) ??
      (await tx.ltiLink.create({ data: { courseId } }));

    const isUnsettled = namedId !== null && (namedId !== before.namedId || (!before.assignmentId && !before.isCopy));
    const now = this.clock.now();
    const target = isUnsettled && {
      namedId,
      ...(await assignmentFor(tx, visitor, namedId, courseHistory(launch), now)),
    };
    const { id: lmsId, title } = launch.resource_link;
    const data = { lmsId, title, lineItemUrl: launch.grades?.lineitem, isActive: true, ...target };
    const link = await tx.ltiLink.update({ where: { id: before.id }, data });

    // Choosing new content for an old activity has left a note of a link that will never be launched.
    await tx.ltiLink.deleteMany({ where: { courseId, lmsId: null, assignmentId: link.assignmentId } });

    const isMoved = link.assignmentId !== before.assignmentId || link.lineItemUrl !== before.lineItemUrl;
    if (isMoved || before.lmsId === null || !before.isActive) await oweColumn(tx, link, now);
    return link;
  }

  /** A copy waits unpublished, so that an exam is not seen early. That a student can open its link ends the wait. */
  private async requirePublished(id: string, { isCopy }: LtiLink): Promise<void> {
    const { publishedAt, revision } = await this.prisma.assignment.findUniqueOrThrow({ where: { id } });
    if (publishedAt) return;
    if (!isCopy || revision > 0) {
      throw new LaunchFault('unpublished', 'The assignment is a draft in Varignon. Open this link and choose Publish.');
    }
    await this.prisma.$transaction((tx) => publishAssignment(tx, id, this.clock.now()));
    this.jobs.deal(id);
  }
}

function findLink(db: Db, { context }: Visitor, launch: LinkLaunch): Promise<LtiLink | null> {
  const key = { courseId: context.courseId, lmsId: launch.resource_link.id };
  return db.ltiLink.findUnique({ where: { courseId_lmsId: key } });
}

function isCurrent(link: LtiLink, launch: LinkLaunch): boolean {
  const said = {
    namedId: namedAssignment(launch),
    title: launch.resource_link.title,
    lineItemUrl: launch.grades?.lineitem,
  };
  const agrees = Object.entries(said).every(([field, value]) => !value || value === link[field as keyof typeof said]);
  return agrees && link.isActive && link.assignmentId !== null;
}
