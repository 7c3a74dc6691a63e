import { Injectable } from '@nestjs/common';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { Histogram } from 'prom-client';
import { Log } from '../infrastructure/logging/log.js';
import { Metrics } from '../infrastructure/metrics.js';

/** Logs and times each request. It names the route's pattern, never the address, which may hold a one-time token. */
@Injectable()
export class RequestRecorder {
  private readonly durations: Histogram;

  constructor(
    private readonly log: Log,
    metrics: Metrics,
  ) {
    this.durations = new Histogram({
      name: 'varignon_http_request_duration_seconds',
      help: 'Time from the start of a request to the end of its reply.',
      labelNames: ['method', 'route', 'status'],
      buckets: [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10],
      registers: [metrics.registry],
    });
  }

  attach(fastify: FastifyInstance): void {
    fastify.addHook('onResponse', (request, reply, done) => {
      this.record(request, reply);
      done();
    });
  }

  private record(
    { id, method, routeOptions }: FastifyRequest,
    { statusCode: status, elapsedTime }: FastifyReply,
  ): void {
    const route = routeOptions.url ?? 'unknown';
    this.durations.observe({ method, route, status }, elapsedTime / 1000);
    const isRoutineProbe = status === 200 && (route.startsWith('/health') || route === '/metrics');
    const line = { requestId: id, method, route, status, ms: Math.round(elapsedTime * 10) / 10 };
    this.log[isRoutineProbe ? 'debug' : 'info'](line, 'Request');
  }
}
