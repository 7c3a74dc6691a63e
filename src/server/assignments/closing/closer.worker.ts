import { Injectable } from '@nestjs/common';
import type { AssignmentClosed } from '../../gradebook/ledger/outbox.js';
import { saveEntries } from '../../gradebook/ledger/save-entries.js';
import { lockStandings } from '../../gradebook/ledger/standing.js';
import { Clock } from '../../infrastructure/clock.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { Processes, Sweeps } from '../../infrastructure/queue/decorators.js';
import { ProblemCache } from '../../variants/problem-cache.js';
import { findWorkedVariants } from '../../variants/worked-variants.js';
import { AssignmentJobs } from '../assignment-jobs.js';
import { classClosesAt, marksDrafts } from '../policy/schedule.js';
import { reviewQueue, type AssignmentJob } from '../queues.js';
import { findRules, type Db } from '../rules.js';
import { isClosed, nextReviewAt, review } from './review.js';

const STUDENTS_PER_BATCH = 100;

/** What must happen when time runs out. Whether work is still taken never waits for it: that is decided on receipt. */
@Injectable()
export class Closer {
  constructor(
    private readonly prisma: PrismaService,
    private readonly problems: ProblemCache,
    private readonly jobs: AssignmentJobs,
    private readonly clock: Clock,
  ) {}

  @Sweeps({ everyMs: 2000 })
  async findDue(): Promise<void> {
    const where = { reviewAt: { lte: this.clock.now() } };
    const due = await this.prisma.participation.groupBy({ by: ['assignmentId'], where });
    for (const { assignmentId } of due) this.jobs.review(assignmentId);
  }

  @Processes(reviewQueue, { concurrency: 2 })
  async reviewDue({ assignmentId }: AssignmentJob): Promise<void> {
    for (;;) {
      const due = await this.prisma.participation.findMany({
        where: { assignmentId, reviewAt: { lte: this.clock.now() } },
        select: { id: true },
        take: STUDENTS_PER_BATCH,
      });
      if (due.length === 0) return;
      await this.prisma.$transaction((tx) =>
        this.reviewBatch(
          tx,
          assignmentId,
          due.map(({ id }) => id),
        ),
      );
    }
  }

  @Sweeps({ everyMs: 5000 })
  async announceClosed(): Promise<void> {
    const now = this.clock.now();
    const ended = [
      { closesAt: { lt: now } },
      { closesAt: null, dueAt: { lt: now } },
      { mode: 'exam' as const, releasedAt: { not: null } },
    ];
    const closed = await this.prisma.assignment.findMany({
      where: { publishedAt: { not: null }, closeAnnouncedAt: null, OR: ended },
    });
    for (const assignment of closed) {
      const { id, courseId, revision } = assignment;
      const data = { closedAt: (classClosesAt(assignment) ?? now).toISOString() };
      const note: AssignmentClosed = {
        type: 'assignment.closed',
        courseId,
        assignmentId: id,
        userId: null,
        data,
        createdAt: now,
      };
      await this.prisma.$transaction(async (tx) => {
        const where = { id, revision, closeAnnouncedAt: null };
        const claimed = await tx.assignment.updateMany({ where, data: { closeAnnouncedAt: now } });
        if (claimed.count > 0) await tx.outboxEvent.create({ data: note });
      });
    }
  }

  private async reviewBatch(tx: Db, assignmentId: string, ids: string[]): Promise<void> {
    const standings = await lockStandings(tx, ids);
    if (standings.length === 0) return;
    const rules = await findRules(tx, assignmentId);
    const now = this.clock.now();
    const timedOut = standings.filter((standing) => marksDrafts(rules) && isClosed(rules, standing, now));
    const variantsOf = await findWorkedVariants(
      tx,
      this.problems,
      timedOut.map(({ id }) => id),
    );
    await saveEntries(
      tx,
      standings.flatMap((standing) => review(rules, standing, variantsOf(standing.id), now) ?? []),
    );

    const next = standings.map((standing) => ({ id: standing.id, at: nextReviewAt(rules, standing, now) }));
    await tx.$executeRaw`
      UPDATE "Participation" p SET "reviewAt" = next.at
      FROM json_to_recordset(${JSON.stringify(next)}::json) AS next(id uuid, at timestamptz)
      WHERE p.id = next.id AND p.id = ANY(${ids}::uuid[])`;
  }
}
