import { Injectable } from '@nestjs/common';
import { Clock } from '../../infrastructure/clock.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { Metrics } from '../../infrastructure/metrics.js';

@Injectable()
export class PassbackMetrics {
  constructor(
    private readonly prisma: PrismaService,
    private readonly clock: Clock,
    metrics: Metrics,
  ) {
    const count = (state: 'waiting' | 'parked') => () => prisma.ltiScore.count({ where: { state } });
    metrics.gauge('oldest_unsent_grade_seconds', 'How long a grade has waited for an LMS, or 0.', () => this.oldest());
    metrics.gauge('waiting_grades', 'Grades that are yet to be sent to an LMS, or sent again.', count('waiting'));
    metrics.gauge('parked_grades', 'Grades that an LMS has refused, and that wait for an instructor.', count('parked'));
  }

  /** The outbox counts too, or the figure would stay at 0 with no worker running. */
  private async oldest(): Promise<number> {
    const [{ since }] = await this.prisma.$queryRaw<[{ since: Date | null }]>`
      SELECT least(
        (SELECT min("owedSince") FROM "LtiScore" WHERE state = 'waiting'),
        (SELECT min("createdAt") FROM "OutboxEvent"
          WHERE type = 'grade.changed' AND "assignmentId" IN (SELECT "assignmentId" FROM "LtiLink" WHERE "isActive"))
      ) AS since`;
    return since ? Math.max(0, this.clock.now().getTime() - since.getTime()) / 1000 : 0;
  }
}
