import { Injectable } from '@nestjs/common';
import { after, DAY_MS } from '../identity/durations.js';
import { Clock } from '../infrastructure/clock.js';
import type { Webhook, WebhookDelivery } from '../infrastructure/database/generated/client.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { onlyCallFailure, type CallFailure } from '../outgoing/call-failure.js';
import { allEnded, BATCH_SIZE } from '../outgoing/lanes.js';
import { OutgoingHttp } from '../outgoing/outgoing-http.js';
import { failureOf, isSuccess } from '../outgoing/reply.js';
import { nextAttemptAt } from '../outgoing/retry.js';
import { Sealer } from '../outgoing/sealer.js';
import { signedHeaders } from './signature.js';
import { attemptLog, type Attempt } from './webhooks.schemas.js';

/** Unlike a grade, an event is not replaced by the next, so those for a dead receiver would pile up for ever. */
const PATIENCE_MS = 3 * DAY_MS;
const FORMER_SECRET_MS = DAY_MS;
const ATTEMPTS_LOGGED = 20;

/** Sends one batch of a webhook's deliveries. The caller holds its lane. */
@Injectable()
export class WebhookSender {
  constructor(
    private readonly prisma: PrismaService,
    private readonly http: OutgoingHttp,
    private readonly sealer: Sealer,
    private readonly clock: Clock,
  ) {}

  async sendBatch(webhookId: string): Promise<(CallFailure | undefined)[]> {
    const due = await this.prisma.webhookDelivery.findMany({
      where: { webhookId, state: 'waiting', dueAt: { lte: this.clock.now() }, webhook: { isEnabled: true } },
      include: { webhook: true },
      orderBy: [{ dueAt: 'asc' }, { id: 'asc' }],
      take: BATCH_SIZE,
    });
    return allEnded(due.map((delivery) => this.attempt(delivery.webhook, delivery)));
  }

  private async attempt(webhook: Webhook, delivery: WebhookDelivery): Promise<CallFailure | undefined> {
    const [at, began] = [this.clock.now().toISOString(), performance.now()];
    const { status = null, failure } = await this.post(webhook, delivery).then(
      (status) => ({ status, failure: undefined }),
      (error: unknown) => ({ status: onlyCallFailure(error).reply.status, failure: onlyCallFailure(error) }),
    );
    const milliseconds = Math.round(performance.now() - began);
    await this.record(delivery, { at, status, milliseconds, failure: failure?.message ?? null }, failure);
    // In Standard Webhooks, this is how a receiver says that it wants no more.
    if (status === 410) await this.prisma.webhook.updateMany({ where: { id: webhook.id }, data: { isEnabled: false } });
    return failure;
  }

  private async post(webhook: Webhook, { id, body }: WebhookDelivery): Promise<number> {
    const signature = signedHeaders(id, body, await this.secretsOf(webhook), this.clock.now());
    const headers = { 'content-type': 'application/json', ...signature };
    const reply = await this.http.send({
      url: webhook.url,
      method: 'POST',
      headers,
      body,
      maxBytes: 65_536,
      truncates: true,
    });
    // An instructor chooses the address, and must not be able to read an allowed campus host through the log.
    if (!isSuccess(reply)) throw failureOf(reply, this.clock.now(), { quote: false });
    return reply.status;
  }

  private async secretsOf({ sealedSecret, sealedFormerSecret, rotatedAt }: Webhook): Promise<string[]> {
    const current = await this.sealer.open(sealedSecret);
    if (!sealedFormerSecret || !rotatedAt || this.clock.now() > after(rotatedAt, FORMER_SECRET_MS)) return [current];
    // It may have been rotated because it could no longer be decrypted.
    const former = await this.sealer.open(sealedFormerSecret).catch(onlyCallFailure);
    return typeof former === 'string' ? [current, former] : [current];
  }

  private async record(
    { id, owedSince, ...delivery }: WebhookDelivery,
    attempt: Attempt,
    failure?: CallFailure,
  ): Promise<void> {
    const now = this.clock.now();
    const attempts = delivery.attempts + 1;
    const log = [...attemptLog.parse(delivery.log), attempt].slice(-ATTEMPTS_LOGGED);
    const next =
      failure?.isTransient && now < after(owedSince, PATIENCE_MS)
        ? { attempts, dueAt: nextAttemptAt(now, attempts, failure) }
        : { state: failure ? ('parked' as const) : ('sent' as const) };
    const { count } = await this.prisma.webhookDelivery.updateMany({
      where: { id, owedSince },
      data: { log, ...next },
    });
    // It was replayed meanwhile, and stays waiting.
    if (count === 0) await this.prisma.webhookDelivery.updateMany({ where: { id }, data: { log } });
  }
}
