import { defineQueue } from '../infrastructure/queue/queue.js';

export interface RegradeJob {
  regradeId: string;
}

/** Carries a regrade's preview, or its application, on from its cursor. */
export const regradeQueue = defineQueue<RegradeJob>('regrades');
