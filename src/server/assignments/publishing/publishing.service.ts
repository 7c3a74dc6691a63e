import { Injectable } from '@nestjs/common';
import type { Auth } from '../../identity/access/auth.js';
import { Clock } from '../../infrastructure/clock.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { ApiError } from '../../infrastructure/http/api-error.js';
import { rulesFor } from '../assignment-access.js';
import { AssignmentJobs } from '../assignment-jobs.js';
import { showAssignment } from '../assignment.mapper.js';
import type { AssignmentReply } from '../assignment.schemas.js';
import { dealAgain, holdsWork } from '../participations.js';
import { lockRules, reviseRules } from '../rules.js';
import type { PublicationReply } from './publication.schemas.js';
import { publishAssignment } from './publish.js';

const MOST_FAILURES_LISTED = 100;

/** What students may see: the assignment itself, and later its marks and solutions. */
@Injectable()
export class PublishingService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly jobs: AssignmentJobs,
    private readonly clock: Clock,
  ) {}

  async publish(auth: Auth, id: string): Promise<PublicationReply> {
    await rulesFor(this.prisma, auth, id, 'instructor');
    await this.prisma.$transaction((tx) => publishAssignment(tx, id, this.clock.now()));
    this.jobs.deal(id);
    return this.progress(auth, id);
  }

  async unpublish(auth: Auth, id: string): Promise<PublicationReply> {
    await rulesFor(this.prisma, auth, id, 'instructor');
    await this.prisma.$transaction(async (tx) => {
      await reviseRules(tx, await lockRules(tx, id), { publishedAt: null, releasedAt: null }, this.clock.now());
      if (await holdsWork(tx, id)) {
        throw new ApiError(409, 'holds-work', 'Students have worked on this assignment. Change its times instead.');
      }
      await tx.variant.deleteMany({ where: { item: { assignmentId: id }, participation: { isTrial: false } } });
      await dealAgain(tx, id);
    });
    return this.progress(auth, id);
  }

  async progress(auth: Auth, id: string): Promise<PublicationReply> {
    const { courseId, publishedAt, items } = await rulesFor(this.prisma, auth, id, 'staff');
    const user = { memberships: { some: { courseId, role: 'student' as const } } };
    const ofStudents = { itemId: { in: items.map((item) => item.id) }, participation: { isTrial: false, user } };
    const [students, made, groups] = await Promise.all([
      this.prisma.membership.count({ where: { courseId, role: 'student' } }),
      this.prisma.variant.count({ where: { ...ofStudents, round: 1 } }),
      this.prisma.variantFailure.groupBy({ by: ['itemId', 'reason'], where: ofStudents, _count: true }),
    ]);
    const failures = groups.map(({ itemId, reason, _count }) => ({ itemId, reason, students: _count }));
    const failed = failures.reduce((sum, failure) => sum + failure.students, 0);
    const total = students * items.length;
    const settled = failed > 0 ? 'failed' : 'ready';
    const state = publishedAt ? (made + failed < total ? 'dealing' : settled) : 'unpublished';
    return { state, publishedAt, total, made, failed, failures: failures.slice(0, MOST_FAILURES_LISTED) };
  }

  /** Releases an exam's marks, and any solutions that wait for it; or takes the release back. */
  async setReleased(auth: Auth, id: string, isReleased: boolean): Promise<AssignmentReply> {
    await rulesFor(this.prisma, auth, id, 'instructor');
    await this.prisma.$transaction(async (tx) => {
      const rules = await lockRules(tx, id);
      if (!rules.publishedAt) throw new ApiError(409, 'not-published', 'The assignment has not been published.');
      const now = this.clock.now();
      await reviseRules(tx, rules, { releasedAt: isReleased ? (rules.releasedAt ?? now) : null }, now);
    });
    this.jobs.review(id);
    return showAssignment(this.prisma, id);
  }
}
