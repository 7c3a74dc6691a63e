import { Injectable } from '@nestjs/common';
import type { Db } from '../../assignments/rules.js';
import type { OutboxNote } from '../../gradebook/ledger/outbox.js';
import { Clock } from '../../infrastructure/clock.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { Processes, Sweeps } from '../../infrastructure/queue/decorators.js';
import { Jobs } from '../../infrastructure/queue/jobs.js';
import { defineQueue } from '../../infrastructure/queue/queue.js';
import { Lanes, LANES_AT_ONCE } from '../../outgoing/lanes.js';
import { ReceivesOutbox } from '../../outgoing/outbox-relay.js';
import { deploymentsOwed } from './due-scores.js';
import { oweChanges } from './owed-scores.js';
import { ScoreSender } from './score-sender.js';

/** A job is a turn at one deployment, so an LMS that is slow takes one place however many grades it is owed. */
const passbackQueue = defineQueue<{ deploymentId: string }>('passback');

@Injectable()
export class PassbackWorker {
  constructor(
    private readonly prisma: PrismaService,
    private readonly lanes: Lanes,
    private readonly sender: ScoreSender,
    private readonly jobs: Jobs,
    private readonly clock: Clock,
  ) {}

  @ReceivesOutbox()
  async noteChanges(tx: Db, notes: OutboxNote[]): Promise<void> {
    const changes = notes.filter((note) => note.type === 'grade.changed');
    if (changes.length > 0) await oweChanges(tx, changes, this.clock.now());
  }

  @Sweeps({ everyMs: 1000 })
  async findDue(): Promise<void> {
    const owed = await deploymentsOwed(this.prisma, this.clock.now());
    for (const deploymentId of await this.lanes.free(owed)) this.enqueue(deploymentId);
  }

  @Processes(passbackQueue, { concurrency: LANES_AT_ONCE })
  async send({ deploymentId }: { deploymentId: string }): Promise<void> {
    const hasMore = await this.lanes.takeTurn(deploymentId, () => this.sender.sendBatch(deploymentId));
    if (hasMore) this.enqueue(deploymentId);
  }

  private enqueue(deploymentId: string): void {
    this.jobs.enqueue(passbackQueue, { deploymentId }, { key: deploymentId });
  }
}
