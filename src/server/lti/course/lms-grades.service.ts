import { Injectable } from '@nestjs/common';
import { findCourse } from '../../courses/find-course.js';
import type { Auth } from '../../identity/access/auth.js';
import { after } from '../../identity/durations.js';
import { Clock } from '../../infrastructure/clock.js';
import type { Prisma } from '../../infrastructure/database/generated/client.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { toPage, type Page } from '../../infrastructure/http/paging.js';
import type { FailureKind } from '../../outgoing/call-failure.js';
import type { QueuedReply } from '../../outgoing/delivery.schemas.js';
import { unpark } from '../passback/owed-scores.js';
import { SPACING_MS } from '../passback/score-records.js';
import { SCOPES } from '../protocol/names.js';
import type { LmsGradeQuery, LmsGradeView, ResendBody } from './course-lms.schemas.js';

const include = {
  link: { select: { assignmentId: true } },
  member: { select: { membership: { select: { user: { select: { name: true } } } } } },
} as const;

/** Where each grade is on its way to the LMS. */
@Injectable()
export class LmsGradesService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly clock: Clock,
  ) {}

  async list(auth: Auth, courseId: string, query: LmsGradeQuery): Promise<Page<LmsGradeView>> {
    await findCourse(this.prisma, auth, courseId, 'staff');
    const { cursor, state, assignmentId = { not: null } } = query;
    const rows = await this.prisma.ltiScore.findMany({
      where: { courseId, id: { gt: cursor }, state, link: { assignmentId } },
      include,
      orderBy: { id: 'asc' },
      take: query.limit + 1,
    });
    return toPage(rows, query, ({ id }) => id, toGradeView);
  }

  async resend(auth: Auth, courseId: string, { assignmentId, linkId, userId, all }: ResendBody): Promise<QueuedReply> {
    await findCourse(this.prisma, auth, courseId, 'instructor');
    const now = this.clock.now();
    const where = { courseId, linkId, userId, link: { assignmentId, isActive: true } };
    return this.prisma.$transaction(async (tx) => {
      // A column that has gone is looked for again, where the LMS allows that.
      const lost = {
        courseId,
        context: { gradeScopes: { has: SCOPES.lineItems } },
        scores: { some: { ...where, failureKind: 'gone' } },
      };
      await tx.ltiLink.updateMany({ where: lost, data: { lineItemUrl: null } });
      await unpark(tx, where, now);
      if (all) {
        const data = { state: 'waiting', isInDoubt: true, owedSince: now, revision: { increment: 1 } } as const;
        await tx.ltiScore.updateMany({ where: { ...where, sentPoints: { not: null } }, data });
      }
      const dueAt = after(now, SPACING_MS);
      await tx.ltiScore.updateMany({ where: { ...where, dueAt: { gt: dueAt } }, data: { dueAt, attempts: 0 } });
      return { queued: await tx.ltiScore.count({ where: { ...where, state: 'waiting' } }) };
    });
  }
}

function toGradeView(row: Prisma.LtiScoreGetPayload<{ include: typeof include }>): LmsGradeView {
  const { id, linkId, userId, state, sentPoints, sentMaxPoints, sentAt, attempts, failureKind, failure } = row;
  return {
    id,
    linkId,
    assignmentId: row.link.assignmentId,
    userId,
    name: row.member.membership.user.name,
    state,
    sentPoints,
    sentMaxPoints,
    sentAt,
    attempts,
    nextAttemptAt: state === 'waiting' ? row.dueAt : null,
    failure: failure === null ? null : { kind: failureKind as FailureKind, detail: failure },
  };
}
