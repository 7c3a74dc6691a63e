import { Injectable } from '@nestjs/common';
import type { FastifyInstance } from 'fastify';
import { createHash, timingSafeEqual } from 'node:crypto';
import { performance } from 'node:perf_hooks';
import { Gauge } from 'prom-client';
import { DatabasePool } from '../infrastructure/database/pool.js';
import { ApiError } from '../infrastructure/http/api-error.js';
import { Metrics } from '../infrastructure/metrics.js';
import { Jobs } from '../infrastructure/queue/jobs.js';
import { Settings } from '../infrastructure/settings/settings.js';
import { Health } from './health.js';

/** /metrics, in Prometheus's text format. Its token is a setting, so that it can be read while the database is away. */
@Injectable()
export class MetricsEndpoint {
  constructor(
    private readonly metrics: Metrics,
    private readonly settings: Settings,
    jobs: Jobs,
    health: Health,
    pool: DatabasePool,
  ) {
    metrics.gauge('database_up', 'Whether PostgreSQL answers.', async () => Number(await health.databaseAnswers()));
    metrics.gauge('database_waiting_queries', 'Queries waiting for a connection.', () => pool.backlog);
    metrics.gauge('resident_memory_bytes', 'Memory of this process.', () => process.memoryUsage.rss());
    metrics.gauge('event_loop_utilization', 'How busy the serving thread was since the last scrape.', busyShare());
    gaugeQueues(metrics, jobs);
  }

  attach(fastify: FastifyInstance): void {
    const { registry } = this.metrics;
    fastify.get('/metrics', async ({ headers }, reply) => {
      if (!this.admits(headers.authorization ?? '')) {
        throw new ApiError(401, 'unauthenticated', 'Send VARIGNON_METRICS_TOKEN as a bearer token.');
      }
      return reply.type(registry.contentType).send(await registry.metrics());
    });
  }

  private admits(authorization: string): boolean {
    const digest = (text: string) => createHash('sha256').update(text).digest();
    const { metricsToken, adminToken } = this.settings;
    return [metricsToken, adminToken].some(
      (token) => token !== undefined && timingSafeEqual(digest(authorization), digest(`Bearer ${token}`)),
    );
  }
}

function busyShare(): () => number {
  let last = performance.eventLoopUtilization();
  return () => {
    const before = last;
    last = performance.eventLoopUtilization();
    return performance.eventLoopUtilization(last, before).utilization;
  };
}

function gaugeQueues({ registry }: Metrics, jobs: Jobs): void {
  new Gauge({
    name: 'varignon_queue_jobs',
    help: 'Jobs in each queue and state. Absent while the queue does not answer.',
    labelNames: ['queue', 'state'],
    registers: [registry],
    async collect() {
      const states = await jobs.states();
      this.reset();
      for (const { name, counts } of states) {
        for (const [state, count] of Object.entries({ ...counts })) this.set({ queue: name, state }, count);
      }
    },
  });
}
