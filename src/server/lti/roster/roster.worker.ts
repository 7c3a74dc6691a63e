import { Injectable } from '@nestjs/common';
import { enrolmentQueue } from '../../courses/enrolment-queue.js';
import { after, DAY_MS } from '../../identity/durations.js';
import { Clock } from '../../infrastructure/clock.js';
import type { LtiContext, LtiPlatform, Prisma } from '../../infrastructure/database/generated/client.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { Processes, Sweeps } from '../../infrastructure/queue/decorators.js';
import { Jobs } from '../../infrastructure/queue/jobs.js';
import { defineQueue } from '../../infrastructure/queue/queue.js';
import { CallFailure, onlyCallFailure } from '../../outgoing/call-failure.js';
import { Lanes, LANES_AT_ONCE } from '../../outgoing/lanes.js';
import { nextAttemptAt } from '../../outgoing/retry.js';
import { MEDIA_TYPES, SCOPES } from '../protocol/names.js';
import { LmsClient } from '../services/lms-client.js';
import { applyRoster } from './apply-roster.js';
import { rosterPage, toRoster } from './read-members.js';

const rosterQueue = defineQueue<{ deploymentId: string }>('rosters');

/** A course that nobody has opened for this long is no longer read. Its next launch starts the readings again. */
const ACTIVE_MS = 14 * DAY_MS;
const MOST_ATTEMPTS = 10;

/** Reads each course's members from its LMS: after its first launch, daily, and when an instructor asks. */
@Injectable()
export class RosterWorker {
  constructor(
    private readonly prisma: PrismaService,
    private readonly lanes: Lanes,
    private readonly lms: LmsClient,
    private readonly jobs: Jobs,
    private readonly clock: Clock,
  ) {}

  @Sweeps({ everyMs: 2000 })
  async findDue(): Promise<void> {
    const where = { rosterDueAt: { lte: this.clock.now() } };
    for (const job of await this.prisma.ltiContext.groupBy({ by: ['deploymentId'], where })) {
      this.jobs.enqueue(rosterQueue, job, { key: job.deploymentId });
    }
  }

  /** In a lane of its own, so that a long roster holds up no grades. */
  @Processes(rosterQueue, { concurrency: LANES_AT_ONCE })
  async readDue({ deploymentId }: { deploymentId: string }): Promise<void> {
    await this.lanes.takeTurn(`roster ${deploymentId}`, async () => {
      const context = await this.prisma.ltiContext.findFirst({
        where: { deploymentId, rosterDueAt: { lte: this.clock.now() } },
        include: { deployment: { include: { platform: true } } },
        orderBy: { rosterDueAt: 'asc' },
      });
      return context ? [await this.attempt(context, context.deployment.platform)] : [];
    });
  }

  private async attempt(context: LtiContext, platform: LtiPlatform): Promise<CallFailure | undefined> {
    const failure = await this.read(context, platform).then(() => undefined, onlyCallFailure);
    const now = this.clock.now();
    const attempts = context.rosterAttempts + 1;
    const isActive = now < after(context.launchedAt, ACTIVE_MS);
    const next: Prisma.LtiContextUpdateManyMutationInput =
      failure?.isTransient && attempts < MOST_ATTEMPTS
        ? { rosterAttempts: attempts, rosterDueAt: nextAttemptAt(now, attempts, failure) }
        : { rosterAttempts: 0, rosterDueAt: isActive ? after(now, DAY_MS) : null, isRosterRequested: false };
    // A request made during the reading has moved `rosterDueAt`, and gets a reading of its own.
    const where = { courseId: context.courseId, rosterDueAt: context.rosterDueAt };
    await this.prisma.ltiContext.updateMany({ where, data: { ...next, rosterFailure: failure?.message ?? null } });
    return failure;
  }

  private async read({ courseId, rosterUrl, isRosterRequested }: LtiContext, platform: LtiPlatform): Promise<void> {
    if (!rosterUrl) return;
    const readAt = this.clock.now();
    const service = { platform, scope: SCOPES.roster, mediaType: MEDIA_TYPES.roster };
    const roster = toRoster(await this.lms.readAll(service, rosterUrl, rosterPage));
    if (roster.present.size === 0) throw new CallFailure('malformed', 'The LMS listed nobody, so nobody was removed.');

    await this.prisma.$transaction(async (tx) => {
      const reading = { readAt, isRequested: isRosterRequested };
      const rosterReport = await applyRoster(tx, { courseId, issuer: platform.issuer }, roster, reading);
      await tx.ltiContext.update({ where: { courseId }, data: { rosterReadAt: readAt, rosterReport } });
    });
    this.jobs.enqueue(enrolmentQueue, { courseId }, { key: courseId });
  }
}
