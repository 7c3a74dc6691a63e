import { Injectable, type BeforeApplicationShutdown } from '@nestjs/common';
import { waitAtMost } from '../patience.js';
import { QueueBackend } from './backend.js';
import { Producer, type JobOptions, type QueueCounts } from './producer.js';
import { definedQueues, type QueueDefinition } from './queue.js';

/** Commands to an absent Redis wait for its return, which a stop or a status page cannot. */
const PATIENCE_MS = 3000;

@Injectable()
export class Jobs implements BeforeApplicationShutdown {
  private readonly producers = new Map<string, Producer>();
  private closed = false;

  constructor(private readonly backend: QueueBackend) {}

  /** Never waits or fails. Call it after the commit that records the work. */
  enqueue<Data>(queue: QueueDefinition<Data>, data: NoInfer<Data>, options: JobOptions = {}): void {
    if (!this.closed) this.producer(queue).add(data, options);
  }

  /** The state of every queue. The counts are null while the backend does not answer. */
  states(): Promise<{ name: string; counts: QueueCounts | null }[]> {
    return Promise.all(
      definedQueues().map(async (queue) => {
        const counts = await waitAtMost(PATIENCE_MS, this.producer(queue).counts()).catch(this.backend.warn);
        return { name: queue.name, counts: counts ?? null };
      }),
    );
  }

  async beforeApplicationShutdown(): Promise<void> {
    this.closed = true;
    await waitAtMost(PATIENCE_MS, Promise.allSettled([...this.producers.values()].map((producer) => producer.close())));
  }

  private producer(queue: QueueDefinition<unknown>): Producer {
    const producer = this.producers.get(queue.name) ?? new Producer(queue, this.backend);
    this.producers.set(queue.name, producer);
    return producer;
  }
}
