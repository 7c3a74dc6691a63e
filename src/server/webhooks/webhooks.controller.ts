import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { Allow, Caller } from '../identity/access/allow.js';
import type { Auth } from '../identity/access/auth.js';
import { IdParam } from '../infrastructure/http/id-param.js';
import { pageOf, pageQuery, type Page, type PageQuery } from '../infrastructure/http/paging.js';
import { Returns } from '../infrastructure/http/returns.js';
import {
  webhookBody,
  webhookChanges,
  webhookView,
  webhookWithSecret,
  type WebhookBody,
  type WebhookChanges,
  type WebhookView,
  type WebhookWithSecret,
} from './webhooks.schemas.js';
import { WebhooksService } from './webhooks.service.js';

@Controller()
export class WebhooksController {
  constructor(private readonly webhooks: WebhooksService) {}

  @Post('courses/:id/webhooks')
  @Allow('instructor')
  @Returns(webhookWithSecret, 201)
  create(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Body({ schema: webhookBody }) body: WebhookBody,
  ): Promise<WebhookWithSecret> {
    return this.webhooks.create(auth, id, body);
  }

  @Get('courses/:id/webhooks')
  @Allow('instructor')
  @Returns(pageOf(webhookView))
  list(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: pageQuery }) query: PageQuery,
  ): Promise<Page<WebhookView>> {
    return this.webhooks.list(auth, id, query);
  }

  @Post('webhooks')
  @Allow('administrator')
  @Returns(webhookWithSecret, 201)
  createForAll(@Caller() auth: Auth, @Body({ schema: webhookBody }) body: WebhookBody): Promise<WebhookWithSecret> {
    return this.webhooks.create(auth, null, body);
  }

  @Get('webhooks')
  @Allow('administrator')
  @Returns(pageOf(webhookView))
  listForAll(@Caller() auth: Auth, @Query({ schema: pageQuery }) query: PageQuery): Promise<Page<WebhookView>> {
    return this.webhooks.list(auth, null, query);
  }

  @Get('webhooks/:id')
  @Allow('instructor')
  @Returns(webhookView)
  get(@Caller() auth: Auth, @IdParam() id: string): Promise<WebhookView> {
    return this.webhooks.get(auth, id);
  }

  @Patch('webhooks/:id')
  @Allow('instructor')
  @Returns(webhookView)
  update(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Body({ schema: webhookChanges }) body: WebhookChanges,
  ): Promise<WebhookView> {
    return this.webhooks.update(auth, id, body);
  }

  @Delete('webhooks/:id')
  @Allow('instructor')
  @Returns(null, 204)
  delete(@Caller() auth: Auth, @IdParam() id: string): Promise<void> {
    return this.webhooks.delete(auth, id);
  }

  @Post('webhooks/:id/secret')
  @Allow('instructor')
  @Returns(webhookWithSecret)
  rotateSecret(@Caller() auth: Auth, @IdParam() id: string): Promise<WebhookWithSecret> {
    return this.webhooks.rotateSecret(auth, id);
  }
}
