import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import type { Job } from 'bullmq';
import { Log } from '../logging/log.js';
import { MarkedMethods } from '../marked-methods.js';
import { waitAtMost } from '../patience.js';
import { QueueBackend, type AnyWorker } from './backend.js';
import { Processor } from './decorators.js';

/** Another worker takes over a killed worker's job within about 20 s. */
const RECOVERY = { lockDuration: 15_000, stalledInterval: 5000, maxStalledCount: 5, runRetryDelay: 1000 };
const FINISH_JOBS_MS = 15_000;

/** Runs a BullMQ worker for each `@Processes` method. */
@Injectable()
export class Processors implements OnApplicationBootstrap, OnModuleDestroy {
  private workers: AnyWorker[] = [];

  constructor(
    private readonly methods: MarkedMethods,
    private readonly backend: QueueBackend,
    private readonly log: Log,
  ) {}

  onApplicationBootstrap(): void {
    this.workers = this.methods.find(Processor).map(({ mark: { queue, concurrency }, call }) => {
      const process = (job: Job) => this.process(job, call);
      return this.backend.openWorker(queue.name, process, { ...RECOVERY, concurrency });
    });
  }

  async onModuleDestroy(): Promise<void> {
    await waitAtMost(FINISH_JOBS_MS, Promise.allSettled(this.workers.map((worker) => worker.close())));
  }

  private async process(job: Job, call: (data: unknown) => Promise<unknown>): Promise<void> {
    try {
      await call(job.data);
    } catch (err) {
      this.log.error({ err, queue: job.queueName, jobId: job.id, attempt: job.attemptsMade + 1 }, 'A job failed');
      throw err;
    }
  }
}
