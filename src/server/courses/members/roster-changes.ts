import { Injectable } from '@nestjs/common';
import type { Prisma } from '../../infrastructure/database/generated/client.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { ApiError } from '../../infrastructure/http/api-error.js';
import { Jobs } from '../../infrastructure/queue/jobs.js';
import { enrolmentQueue } from '../enrolment-queue.js';
import { lockCourse } from '../find-course.js';

/** The transaction in which a course's members change, with the rules that hold after any such change. */
@Injectable()
export class RosterChanges {
  constructor(
    private readonly prisma: PrismaService,
    private readonly jobs: Jobs,
  ) {}

  async apply<T>(courseId: string, change: (tx: Prisma.TransactionClient) => Promise<T>): Promise<T> {
    const outcome = await this.prisma.$transaction(async (tx) => {
      await lockCourse(tx, courseId);
      const before = await instructorsOf(tx, courseId);
      const result = await change(tx);
      const remaining = await instructorsOf(tx, courseId);
      if (before.length > 0 && remaining.length === 0) {
        throw new ApiError(409, 'last-instructor', 'The course would have no instructor. Add another first.');
      }
      // Someone who has stopped teaching must not keep a way into the course as one of its members.
      const former = before.filter((userId) => !remaining.includes(userId));
      if (former.length > 0) await tx.link.deleteMany({ where: { courseId, issuedById: { in: former } } });
      return result;
    });
    this.jobs.enqueue(enrolmentQueue, { courseId }, { key: courseId });
    return outcome;
  }
}

async function instructorsOf(tx: Prisma.TransactionClient, courseId: string): Promise<string[]> {
  const instructors = await tx.membership.findMany({ where: { courseId, role: 'instructor' } });
  return instructors.map(({ userId }) => userId);
}
