import { Injectable } from '@nestjs/common';
import type { Db } from '../assignments/rules.js';
import type { OutboxNote } from '../gradebook/ledger/outbox.js';
import { after, DAY_MS, HOUR_MS } from '../identity/durations.js';
import { Clock } from '../infrastructure/clock.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { Processes, Sweeps } from '../infrastructure/queue/decorators.js';
import { Jobs } from '../infrastructure/queue/jobs.js';
import { defineQueue } from '../infrastructure/queue/queue.js';
import { Lanes, LANES_AT_ONCE } from '../outgoing/lanes.js';
import { ReceivesOutbox } from '../outgoing/outbox-relay.js';
import { newDelivery } from './new-delivery.js';
import { WebhookSender } from './webhook-sender.js';

/** A job is a turn at one receiver. */
const webhookQueue = defineQueue<{ webhookId: string }>('webhooks');

const LOG_MS = 30 * DAY_MS;

@Injectable()
export class WebhooksWorker {
  constructor(
    private readonly prisma: PrismaService,
    private readonly lanes: Lanes,
    private readonly sender: WebhookSender,
    private readonly jobs: Jobs,
    private readonly clock: Clock,
  ) {}

  @ReceivesOutbox()
  async fanOut(tx: Db, notes: OutboxNote[]): Promise<void> {
    const courseIds = [...new Set(notes.map(({ courseId }) => courseId))];
    const where = { isEnabled: true, OR: [{ courseId: null }, { courseId: { in: courseIds } }] };
    const webhooks = await tx.webhook.findMany({ where });
    if (webhooks.length === 0) return;

    const now = this.clock.now();
    const data = (await aboutWhatRemains(tx, notes)).flatMap((note) =>
      webhooks
        .filter(({ courseId, events }) => (courseId ?? note.courseId) === note.courseId && events.includes(note.type))
        .map(({ id }) => newDelivery(id, note, now)),
    );
    await tx.webhookDelivery.createMany({ data });
  }

  @Sweeps({ everyMs: 1000 })
  async findDue(): Promise<void> {
    const owed = await this.prisma.webhook.findMany({
      where: { isEnabled: true, deliveries: { some: { state: 'waiting', dueAt: { lte: this.clock.now() } } } },
      select: { id: true },
    });
    for (const webhookId of await this.lanes.free(owed.map(({ id }) => id))) this.enqueue(webhookId);
  }

  @Processes(webhookQueue, { concurrency: LANES_AT_ONCE })
  async send({ webhookId }: { webhookId: string }): Promise<void> {
    if (await this.lanes.takeTurn(webhookId, () => this.sender.sendBatch(webhookId))) this.enqueue(webhookId);
  }

  @Sweeps({ everyMs: HOUR_MS })
  async trimLog(): Promise<void> {
    await this.prisma.webhookDelivery.deleteMany({ where: { owedSince: { lt: after(this.clock.now(), -LOG_MS) } } });
  }

  private enqueue(webhookId: string): void {
    this.jobs.enqueue(webhookQueue, { webhookId }, { key: webhookId });
  }
}

/** The outbox has no foreign keys. One note that outlived its student or course would block it for good. */
async function aboutWhatRemains(tx: Db, notes: OutboxNote[]): Promise<OutboxNote[]> {
  const among = (ids: string[]) => ({ where: { id: { in: [...new Set(ids)] } }, select: { id: true } as const });
  const users = await tx.user.findMany(among(notes.flatMap(({ userId }) => userId ?? [])));
  const courses = await tx.course.findMany(among(notes.map(({ courseId }) => courseId)));
  const remaining = new Set([...users, ...courses].map(({ id }) => id));
  return notes.filter(({ courseId, userId }) => remaining.has(courseId) && (userId === null || remaining.has(userId)));
}
