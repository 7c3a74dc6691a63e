import { Injectable } from '@nestjs/common';
import { AssignmentJobs } from '../assignments/assignment-jobs.js';
import { admitStudents } from '../assignments/participations.js';
import { variantQueue, type AssignmentJob } from '../assignments/queues.js';
import { enrolmentQueue } from '../courses/enrolment-queue.js';
import { DAY_MS } from '../identity/durations.js';
import { Clock } from '../infrastructure/clock.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { Log } from '../infrastructure/logging/log.js';
import { Processes, Sweeps } from '../infrastructure/queue/decorators.js';
import { Dealing } from './dealing.js';
import { ProblemCache } from './problem-cache.js';

@Injectable()
export class Dealer {
  constructor(
    private readonly prisma: PrismaService,
    private readonly problems: ProblemCache,
    private readonly jobs: AssignmentJobs,
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  /** Several at once, so that one student's new variant does not wait behind a large class. */
  @Processes(variantQueue, { concurrency: 4 })
  async deal({ assignmentId }: AssignmentJob): Promise<void> {
    const assignment = await this.prisma.assignment.findUnique({ where: { id: assignmentId } });
    if (assignment?.publishedAt) await admitStudents(this.prisma, assignment, this.clock.now());
    await new Dealing(this.prisma, this.problems, this.log, assignmentId).dealAll();
  }

  @Processes(enrolmentQueue)
  async welcome({ courseId }: { courseId: string }): Promise<void> {
    const published = await this.prisma.assignment.findMany({
      where: { courseId, publishedAt: { not: null } },
      select: { id: true },
    });
    for (const { id } of published) this.jobs.deal(id);
  }

  @Sweeps({ everyMs: 10_000 })
  async findWaiting(): Promise<void> {
    const owed = await this.prisma.$queryRaw<{ id: string }[]>`
      SELECT DISTINCT a.id FROM "Participation" p JOIN "Assignment" a ON a.id = p."assignmentId"
      WHERE NOT p."isDealt" AND (p."isTrial" OR a."publishedAt" IS NOT NULL)`;
    for (const { id } of owed) this.jobs.deal(id);
  }

  /**
   * Covers a job lost after a publication or an enrolment. Comparing every roster with every assignment would be too
   * much to do often, so it looks only at those that have changed lately. Anyone else is admitted on their first visit.
   */
  @Sweeps({ everyMs: 10_000 })
  async findUnadmitted(): Promise<void> {
    const lately = new Date(this.clock.now().getTime() - DAY_MS);
    const owed = await this.prisma.$queryRaw<{ id: string }[]>`
      WITH changed AS (
        SELECT id, "courseId" FROM "Assignment"
        WHERE "publishedAt" > ${lately} OR (
          "publishedAt" IS NOT NULL AND "courseId" IN (SELECT "courseId" FROM "Membership" WHERE "createdAt" > ${lately})
        )
      )
      SELECT DISTINCT id FROM (
        SELECT a.id, m."userId" FROM changed a JOIN "Membership" m ON m."courseId" = a."courseId" AND m.role = 'student'
        EXCEPT SELECT a.id, p."userId" FROM changed a JOIN "Participation" p ON p."assignmentId" = a.id
      ) unadmitted`;
    for (const { id } of owed) this.jobs.deal(id);
  }
}
