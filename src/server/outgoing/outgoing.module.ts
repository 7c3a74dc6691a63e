import { Module } from '@nestjs/common';
import { Settings } from '../infrastructure/settings/settings.js';
import { Lanes } from './lanes.js';
import { OutboxRelay } from './outbox-relay.js';
import { OutgoingHttp } from './outgoing-http.js';
import { Sealer } from './sealer.js';

const http = {
  provide: OutgoingHttp,
  inject: [Settings],
  useFactory: ({ allowedHosts }: Settings) => new OutgoingHttp(allowedHosts),
};

/** What LTI and webhooks share, in the API and in the worker. */
@Module({ providers: [http, Lanes, Sealer], exports: [OutgoingHttp, Lanes, Sealer] })
export class OutgoingModule {}

@Module({ providers: [OutboxRelay] })
export class OutboxWorkerModule {}
