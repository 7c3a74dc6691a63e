import type { JobsOptions } from 'bullmq';
import { setTimeout as sleep } from 'node:timers/promises';
import type { AnyQueue, QueueBackend } from './backend.js';
import type { QueueDefinition } from './queue.js';

export interface JobOptions {
  /** While a job with this key waits, another is dropped. One added while it runs is run after it. */
  key?: string;
  delayMs?: number;
}

export interface QueueCounts {
  waiting: number;
  active: number;
  delayed: number;
  failed: number;
}

/** A burst of requests then costs the backend one write, not one each. */
const GATHER_MS = 25;
const MAX_GATHERED = 10_000;

/** Adds jobs to one queue in batches. What it cannot add it drops, for the queue's sweep to find. */
export class Producer {
  private readonly gathered = new Map<string | symbol, { name: string; data: unknown; opts: JobsOptions }>();
  private sending?: Promise<void>;
  private queue?: AnyQueue;

  constructor(
    private readonly definition: QueueDefinition<unknown>,
    private readonly backend: QueueBackend,
  ) {}

  add(data: unknown, options: JobOptions): void {
    const key = options.key ?? Symbol();
    if (this.gathered.has(key) || this.gathered.size >= MAX_GATHERED) return;
    this.gathered.set(key, { name: this.definition.name, data, opts: this.jobOptions(options) });
    this.sending ??= this.send();
  }

  async counts(): Promise<QueueCounts> {
    const counts = await this.use((queue) => queue.getJobCounts('waiting', 'active', 'delayed', 'failed'));
    return { waiting: 0, active: 0, delayed: 0, failed: 0, ...counts };
  }

  async close(): Promise<void> {
    await this.sending;
    await this.queue?.close();
  }

  private async send(): Promise<void> {
    while (this.gathered.size > 0) {
      await sleep(GATHER_MS);
      const batch = [...this.gathered.values()];
      this.gathered.clear();
      await this.use((queue) => queue.addBulk(batch)).catch(this.backend.warn);
    }
    this.sending = undefined;
  }

  /** A BullMQ queue whose first connection failed keeps failing, so after any failure the next use opens another. */
  private async use<T>(action: (queue: AnyQueue) => Promise<T>): Promise<T> {
    const queue = (this.queue ??= this.backend.openQueue(this.definition.name));
    try {
      return await action(queue);
    } catch (error) {
      this.queue = undefined;
      queue.close().catch(this.backend.warn);
      throw error;
    }
  }

  private jobOptions({ key, delayMs }: JobOptions): JobsOptions {
    return {
      attempts: this.definition.attempts,
      backoff: { type: 'exponential', delay: 1000 },
      delay: delayMs && Math.max(0, Math.ceil(delayMs)),
      deduplication: key === undefined ? undefined : { id: key, keepLastIfActive: true },
      removeOnComplete: true,
      removeOnFail: { count: 100, age: 24 * 60 * 60 },
    };
  }
}
