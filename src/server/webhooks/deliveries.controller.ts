import { Controller, Get, Post, Query } from '@nestjs/common';
import { Allow, Caller } from '../identity/access/allow.js';
import type { Auth } from '../identity/access/auth.js';
import { IdParam } from '../infrastructure/http/id-param.js';
import { pageOf, type Page } from '../infrastructure/http/paging.js';
import { Returns } from '../infrastructure/http/returns.js';
import { queuedReply, type QueuedReply } from '../outgoing/delivery.schemas.js';
import { DeliveriesService } from './deliveries.service.js';
import { deliveryQuery, deliveryView, type DeliveryQuery, type DeliveryView } from './webhooks.schemas.js';

@Controller('webhooks/:id')
export class DeliveriesController {
  constructor(private readonly deliveries: DeliveriesService) {}

  @Get('deliveries')
  @Allow('instructor')
  @Returns(pageOf(deliveryView))
  list(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: deliveryQuery }) query: DeliveryQuery,
  ): Promise<Page<DeliveryView>> {
    return this.deliveries.list(auth, id, query);
  }

  @Post('deliveries/:deliveryId/replay')
  @Allow('instructor')
  @Returns(queuedReply, 202)
  replay(@Caller() auth: Auth, @IdParam() id: string, @IdParam('deliveryId') deliveryId: string): Promise<QueuedReply> {
    return this.deliveries.replay(auth, id, deliveryId);
  }

  @Post('replay')
  @Allow('instructor')
  @Returns(queuedReply, 202)
  replayFailed(@Caller() auth: Auth, @IdParam() id: string): Promise<QueuedReply> {
    return this.deliveries.replayFailed(auth, id);
  }

  @Post('ping')
  @Allow('instructor')
  @Returns(deliveryView, 202)
  ping(@Caller() auth: Auth, @IdParam() id: string): Promise<DeliveryView> {
    return this.deliveries.ping(auth, id);
  }
}
