import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { createPostgresBackend, Queue, Worker, type Job, type WorkerOptions } from 'bullmq';
import { Redis } from 'ioredis';
import { Pool } from 'pg';
import { poolOptions } from '../database/connection.js';
import { Log } from '../logging/log.js';
import { Settings } from '../settings/settings.js';
import { definedQueues } from './queue.js';

export type AnyQueue = Pick<Queue, 'addBulk' | 'getJobCounts' | 'close'>;
export type AnyWorker = Pick<Worker, 'close'>;
type Process = (job: Job) => Promise<unknown>;

const WARNING_INTERVAL_MS = 10_000;

/**
 * BullMQ checks its schema on first use and remembers a failure for good: a queue opened during an outage never works,
 * and its worker spins. `prepareDatabase` has seen to the schema, so the check is left out.
 */
const onPostgres: typeof createPostgresBackend = (...options) => {
  const backend = createPostgresBackend(...options);
  backend.connection.waitUntilReady = () => Promise.resolve();
  return backend;
};

/** Opens BullMQ's queues and workers on Redis if `REDIS_URL` is set, and otherwise on PostgreSQL. */
@Injectable()
export class QueueBackend implements OnApplicationShutdown {
  private readonly connection: Redis | Pool;
  private lastWarning = 0;

  constructor(
    private readonly settings: Settings,
    private readonly log: Log,
  ) {
    this.connection = settings.redisUrl ? this.openRedis(settings.redisUrl) : this.openPostgres();
    // Every queue and worker listens to it, and Node warns of a leak at eleven.
    this.connection.setMaxListeners(0);
  }

  get name(): 'redis' | 'postgres' {
    return this.connection instanceof Pool ? 'postgres' : 'redis';
  }

  openQueue(name: string): AnyQueue {
    const { connection } = this;
    return connection instanceof Pool
      ? new Queue(name, { connection }, onPostgres).on('error', this.warn)
      : new Queue(name, { connection }).on('error', this.warn);
  }

  openWorker(name: string, process: Process, options: Omit<WorkerOptions, 'connection'>): AnyWorker {
    const { connection } = this;
    return connection instanceof Pool
      ? new Worker(name, process, { ...options, connection }, onPostgres).on('error', this.warn)
      : new Worker(name, process, { ...options, connection }).on('error', this.warn);
  }

  /** An outage fails every connection many times a second, and one line in a while says as much. */
  readonly warn = (err: unknown): void => {
    if (Date.now() - this.lastWarning < WARNING_INTERVAL_MS) return;
    this.lastWarning = Date.now();
    this.log.warn({ err, backend: this.name }, 'The job queue is not answering; its work is kept in the database');
  };

  async onApplicationShutdown(): Promise<void> {
    if (this.connection instanceof Pool) await this.connection.end();
    else this.connection.disconnect();
  }

  private openRedis(url: string): Redis {
    const retryStrategy = (tries: number) => Math.min(tries * 100, 2000);
    return new Redis(url, { maxRetriesPerRequest: null, retryStrategy }).on('error', this.warn);
  }

  /** Apart from the requests' pool, so that neither can starve the other. Each worker keeps one connection to listen. */
  private openPostgres(): Pool {
    const options = poolOptions(this.settings.databaseUrl, ['search_path=bullmq']);
    return new Pool({ ...options, max: definedQueues().length + 4 }).on('error', this.warn);
  }
}
