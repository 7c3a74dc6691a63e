import { Injectable } from '@nestjs/common';
import { findCourse } from '../../courses/find-course.js';
import type { Auth } from '../../identity/access/auth.js';
import { requireRole } from '../../identity/access/course-access.js';
import { Clock } from '../../infrastructure/clock.js';
import type { LtiContext } from '../../infrastructure/database/generated/client.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { ApiError, notFound } from '../../infrastructure/http/api-error.js';
import { toCounts } from '../../outgoing/delivery.schemas.js';
import { oweColumn } from '../passback/owed-scores.js';
import { SCOPES } from '../protocol/names.js';
import { rosterReport, type CourseLmsView, type LinkChanges } from './course-lms.schemas.js';

const FAILURES_WORTH_NOTICE = 4;

/** A course's ties to its LMS, as its staff see and change them. */
@Injectable()
export class CourseLmsService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly clock: Clock,
  ) {}

  async get(auth: Auth, courseId: string): Promise<CourseLmsView> {
    await findCourse(this.prisma, auth, courseId, 'staff');
    const context = await this.prisma.ltiContext.findUnique({
      where: { courseId },
      include: {
        deployment: { include: { platform: true } },
        links: { include: { assignment: { select: { id: true, title: true } } }, orderBy: { id: 'asc' } },
      },
    });
    if (!context) return { connection: null };
    const groups = await this.prisma.ltiScore.groupBy({ by: ['linkId', 'state'], where: { courseId }, _count: true });
    const links = context.links.flatMap(({ id, title, assignment, lmsId, isActive }) => {
      const grades = toCounts(groups.filter(({ linkId }) => linkId === id));
      return assignment ? [{ id, title, assignment, isOpened: lmsId !== null, isActive, grades }] : [];
    });
    const roster = context.rosterUrl ? this.rosterOf(context) : null;
    const stuck = [{ state: 'parked' as const }, { attempts: { gte: FAILURES_WORTH_NOTICE } }];
    const where = { courseId, link: { assignmentId: { not: null } }, OR: stuck };
    const stuckGrades = await this.prisma.ltiScore.count({ where });
    return { connection: { platform: context.deployment.platform.name, links, stuckGrades, roster } };
  }

  async requestRoster(auth: Auth, courseId: string): Promise<void> {
    await findCourse(this.prisma, auth, courseId, 'instructor');
    const { count } = await this.prisma.ltiContext.updateMany({
      where: { courseId, rosterUrl: { not: null } },
      data: { rosterDueAt: this.clock.now(), isRosterRequested: true, rosterAttempts: 0, rosterFailure: null },
    });
    if (count > 0) return;
    const remedy = 'Turn on Names and Role Provisioning for the tool, then open Varignon from the course.';
    throw new ApiError(409, 'no-roster-service', `No LMS offers this course's roster. ${remedy}`);
  }

  /** Stopping is for an activity that was deleted in the LMS, of which the LMS says nothing. */
  async changeLink(auth: Auth, id: string, { isActive }: LinkChanges): Promise<void> {
    const link = await this.prisma.ltiLink.findUnique({ where: { id }, include: { context: true } });
    if (!link) throw notFound('link');
    requireRole(auth, link.courseId, 'instructor', 'link');
    await this.prisma.$transaction(async (tx) => {
      // Its column may be gone too. If it is resumed, the column is looked for again.
      const forgetsColumn = !isActive && link.context.gradeScopes.includes(SCOPES.lineItems);
      await tx.ltiLink.update({ where: { id }, data: { isActive, ...(forgetsColumn && { lineItemUrl: null }) } });
      if (isActive) await oweColumn(tx, link, this.clock.now());
      else await tx.ltiScore.deleteMany({ where: { linkId: id, state: { not: 'sent' } } });
    });
  }

  private rosterOf(context: LtiContext) {
    const { rosterDueAt: dueAt, rosterReadAt: readAt, rosterFailure: failure } = context;
    const report = rosterReport.nullable().parse(context.rosterReport);
    return { isPending: dueAt !== null && dueAt <= this.clock.now(), readAt, report, failure };
  }
}
