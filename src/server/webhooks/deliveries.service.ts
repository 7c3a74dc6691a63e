import { Injectable } from '@nestjs/common';
import type { Auth } from '../identity/access/auth.js';
import { Clock } from '../infrastructure/clock.js';
import type { Prisma, Webhook, WebhookDelivery } from '../infrastructure/database/generated/client.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { ApiError, notFound } from '../infrastructure/http/api-error.js';
import { toPage, type Page } from '../infrastructure/http/paging.js';
import { Metrics } from '../infrastructure/metrics.js';
import type { QueuedReply } from '../outgoing/delivery.schemas.js';
import { findWebhook } from './find-webhook.js';
import { newDelivery } from './new-delivery.js';
import { attemptLog, type DeliveryQuery, type DeliveryView } from './webhooks.schemas.js';

/** A webhook's log, and sending things from it again. */
@Injectable()
export class DeliveriesService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly clock: Clock,
    metrics: Metrics,
  ) {
    const waiting = () => prisma.webhookDelivery.count({ where: { state: 'waiting', webhook: { isEnabled: true } } });
    metrics.gauge('waiting_webhook_deliveries', 'Events that are yet to be delivered, or delivered again.', waiting);
  }

  /** Newest first. */
  async list(auth: Auth, webhookId: string, query: DeliveryQuery): Promise<Page<DeliveryView>> {
    await findWebhook(this.prisma, auth, webhookId);
    const rows = await this.prisma.webhookDelivery.findMany({
      where: { webhookId, state: query.state, id: { lt: query.cursor } },
      orderBy: { id: 'desc' },
      take: query.limit + 1,
    });
    return toPage(rows, query, ({ id }) => id, toDeliveryView);
  }

  async replay(auth: Auth, webhookId: string, id: string): Promise<QueuedReply> {
    await this.findEnabled(auth, webhookId);
    const reply = await this.requeue({ webhookId, id });
    if (reply.queued === 0) throw notFound('delivery');
    return reply;
  }

  async replayFailed(auth: Auth, webhookId: string): Promise<QueuedReply> {
    await this.findEnabled(auth, webhookId);
    return this.requeue({ webhookId, state: { not: 'sent' } });
  }

  async ping(auth: Auth, webhookId: string): Promise<DeliveryView> {
    const { courseId } = await this.findEnabled(auth, webhookId);
    const now = this.clock.now();
    const data = newDelivery(webhookId, { type: 'ping', courseId, createdAt: now }, now);
    return toDeliveryView(await this.prisma.webhookDelivery.create({ data }));
  }

  private async findEnabled(auth: Auth, id: string): Promise<Webhook> {
    const webhook = await findWebhook(this.prisma, auth, id);
    if (!webhook.isEnabled) throw new ApiError(409, 'webhook-disabled', 'The webhook is turned off. Turn it on first.');
    return webhook;
  }

  private async requeue(where: Prisma.WebhookDeliveryWhereInput): Promise<QueuedReply> {
    const now = this.clock.now();
    const data = { state: 'waiting', attempts: 0, owedSince: now, dueAt: now } as const;
    return { queued: (await this.prisma.webhookDelivery.updateMany({ where, data })).count };
  }
}

function toDeliveryView({ id, type, body, state, log, dueAt, createdAt }: WebhookDelivery): DeliveryView {
  const nextAttemptAt = state === 'waiting' ? dueAt : null;
  return { id, type, body, state, attempts: attemptLog.parse(log), nextAttemptAt, createdAt };
}
