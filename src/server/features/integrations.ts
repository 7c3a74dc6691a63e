import { LtiModule, LtiWorkerModule } from '../lti/lti.module.js';
import { OutboxWorkerModule } from '../outgoing/outgoing.module.js';
import { WebhooksModule, WebhooksWorkerModule } from '../webhooks/webhooks.module.js';
import type { FeatureGroup } from './feature-group.js';

export const integrations: FeatureGroup = {
  api: [LtiModule, WebhooksModule],
  worker: [OutboxWorkerModule, LtiWorkerModule, WebhooksWorkerModule],
};
