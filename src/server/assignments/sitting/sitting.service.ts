import { Injectable } from '@nestjs/common';
import { toPosition } from '../../gradebook/ledger/standing.js';
import type { Auth } from '../../identity/access/auth.js';
import { findCourse } from '../../courses/find-course.js';
import { Clock } from '../../infrastructure/clock.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { ApiError } from '../../infrastructure/http/api-error.js';
import { toPage, type Page, type PageQuery } from '../../infrastructure/http/paging.js';
import { timeRefusal } from '../../submissions/refusals.js';
import type { LocaleQuery } from '../../variants/locale-query.js';
import { ProblemCache } from '../../variants/problem-cache.js';
import { findDealtVariants } from '../../variants/worked-variants.js';
import { rulesFor } from '../assignment-access.js';
import { AssignmentJobs } from '../assignment-jobs.js';
import { pinUnusedToLatest } from '../items.js';
import { dropUntouched, endTrials, findStanding } from '../participations.js';
import { showsMarks, showsProblems } from '../policy/disclosure.js';
import { phaseAt } from '../policy/schedule.js';
import { lockRules, RULES_PARTS, toRules } from '../rules.js';
import { ownStanding } from './own-standing.js';
import { mapSitting, mapSummary } from './sitting.mapper.js';
import type { SittingReply, SittingSummary } from './sitting.schemas.js';

/** Assignments as the caller sits them: as a student, or as staff in a trial. */
@Injectable()
export class SittingService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly problems: ProblemCache,
    private readonly jobs: AssignmentJobs,
    private readonly clock: Clock,
  ) {}

  async list(auth: Auth, courseId: string, query: PageQuery): Promise<Page<SittingSummary>> {
    await findCourse(this.prisma, auth, courseId, 'member');
    const rows = await this.prisma.assignment.findMany({
      where: { courseId, publishedAt: { not: null }, id: { gt: query.cursor } },
      include: { ...RULES_PARTS, participations: { where: { userId: auth.userId } } },
      orderBy: { id: 'asc' },
      take: query.limit + 1,
    });
    const now = this.clock.now();
    return toPage(
      rows,
      query,
      (row) => row.id,
      (row) => {
        const [rules, position] = [toRules(row), toPosition(row.participations[0])];
        return mapSummary(rules, position, { now, seesMarks: showsMarks(rules, position, now) });
      },
    );
  }

  async get(auth: Auth, assignmentId: string, { locale = auth.locale }: LocaleQuery): Promise<SittingReply> {
    const now = this.clock.now();
    const { rules, standing } = await ownStanding(this.prisma, auth, assignmentId, now);
    const variants = showsProblems(rules, standing, now)
      ? await findDealtVariants(this.prisma, this.problems, standing.id)
      : [];
    return mapSitting(rules, standing, variants, { now, locale, seesMarks: showsMarks(rules, standing, now) });
  }

  /** Starts the timer. Asking again, or where there is no timer, changes nothing. */
  async start(auth: Auth, assignmentId: string, query: LocaleQuery): Promise<SittingReply> {
    const now = this.clock.now();
    const { rules, standing } = await ownStanding(this.prisma, auth, assignmentId, now);
    if (phaseAt(rules, standing, now) === 'unstarted') {
      await this.prisma.participation.updateMany({
        where: { id: standing.id, startedAt: null },
        data: { startedAt: now, reviewAt: now, revision: { increment: 1 } },
      });
    } else {
      const refusal = timeRefusal(rules, standing, now);
      if (refusal) throw refusal;
    }
    return this.get(auth, assignmentId, query);
  }

  /** Gives a member of staff variants of their own, in place of any earlier trial's. */
  async beginTrial(auth: Auth, assignmentId: string, query: LocaleQuery): Promise<SittingReply> {
    await rulesFor(this.prisma, auth, assignmentId, 'staff');
    const { userId } = auth;
    await this.prisma.$transaction(async (tx) => {
      const { publishedAt } = await lockRules(tx, assignmentId);
      await endTrials(tx, assignmentId, userId);
      await dropUntouched(tx, assignmentId, userId);
      if (!publishedAt) await pinUnusedToLatest(tx, assignmentId);
      if (await findStanding(tx, assignmentId, userId)) {
        throw new ApiError(
          409,
          'was-a-student',
          'You were given this assignment as a student, and a trial would replace that work.',
        );
      }
      await tx.participation.create({ data: { assignmentId, userId, isTrial: true } });
    });
    this.jobs.deal(assignmentId);
    return this.get(auth, assignmentId, query);
  }

  async endTrial(auth: Auth, assignmentId: string): Promise<void> {
    await rulesFor(this.prisma, auth, assignmentId, 'staff');
    await endTrials(this.prisma, assignmentId, auth.userId);
  }
}
