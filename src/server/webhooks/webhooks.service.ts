import { Injectable } from '@nestjs/common';
import { findCourse } from '../courses/find-course.js';
import { requireAdmin } from '../identity/access/account-access.js';
import type { Auth } from '../identity/access/auth.js';
import { Clock } from '../infrastructure/clock.js';
import type { Webhook } from '../infrastructure/database/generated/client.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { ApiError } from '../infrastructure/http/api-error.js';
import { toPage, type Page, type PageQuery } from '../infrastructure/http/paging.js';
import { Settings } from '../infrastructure/settings/settings.js';
import { requireCallable, toCounts } from '../outgoing/delivery.schemas.js';
import { Sealer } from '../outgoing/sealer.js';
import { findWebhook } from './find-webhook.js';
import { newWebhookSecret } from './signature.js';
import {
  events,
  type WebhookBody,
  type WebhookChanges,
  type WebhookView,
  type WebhookWithSecret,
} from './webhooks.schemas.js';

const MOST_WEBHOOKS = 10;

/** In each method, a null `courseId` stands for every course. */
@Injectable()
export class WebhooksService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly sealer: Sealer,
    private readonly settings: Settings,
    private readonly clock: Clock,
  ) {}

  async create(auth: Auth, courseId: string | null, input: WebhookBody): Promise<WebhookWithSecret> {
    await this.requireScope(auth, courseId);
    requireCallable({ url: input.url }, this.settings.allowedHosts);
    if ((await this.prisma.webhook.count({ where: { courseId } })) >= MOST_WEBHOOKS) {
      throw new ApiError(409, 'too-many-webhooks', `There may be ${MOST_WEBHOOKS} webhooks here. Delete one first.`);
    }
    const secret = newWebhookSecret();
    const data = { ...input, courseId, sealedSecret: await this.sealer.seal(secret) };
    return { ...(await this.show(await this.prisma.webhook.create({ data }))), secret };
  }

  async list(auth: Auth, courseId: string | null, query: PageQuery): Promise<Page<WebhookView>> {
    await this.requireScope(auth, courseId);
    const where = { courseId, id: { gt: query.cursor } };
    const rows = await this.prisma.webhook.findMany({ where, orderBy: { id: 'asc' }, take: query.limit + 1 });
    const views = await Promise.all(rows.map((row) => this.show(row)));
    return toPage(
      views,
      query,
      ({ id }) => id,
      (view) => view,
    );
  }

  async get(auth: Auth, id: string): Promise<WebhookView> {
    return this.show(await findWebhook(this.prisma, auth, id));
  }

  async update(auth: Auth, id: string, data: WebhookChanges): Promise<WebhookView> {
    await findWebhook(this.prisma, auth, id);
    requireCallable({ url: data.url }, this.settings.allowedHosts);
    return this.show(await this.prisma.webhook.update({ where: { id }, data }));
  }

  async delete(auth: Auth, id: string): Promise<void> {
    await findWebhook(this.prisma, auth, id);
    await this.prisma.webhook.delete({ where: { id } });
  }

  async rotateSecret(auth: Auth, id: string): Promise<WebhookWithSecret> {
    const { sealedSecret: sealedFormerSecret } = await findWebhook(this.prisma, auth, id);
    const secret = newWebhookSecret();
    const data = { sealedSecret: await this.sealer.seal(secret), sealedFormerSecret, rotatedAt: this.clock.now() };
    return { ...(await this.show(await this.prisma.webhook.update({ where: { id }, data }))), secret };
  }

  private async requireScope(auth: Auth, courseId: string | null): Promise<void> {
    if (courseId) await findCourse(this.prisma, auth, courseId, 'instructor');
    else requireAdmin(auth);
  }

  private async show({ id, courseId, url, isEnabled, createdAt, ...row }: Webhook): Promise<WebhookView> {
    const groups = await this.prisma.webhookDelivery.groupBy({ by: ['state'], where: { webhookId: id }, _count: true });
    return { id, courseId, url, events: events.parse(row.events), isEnabled, deliveries: toCounts(groups), createdAt };
  }
}
