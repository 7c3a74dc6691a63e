import { Module } from '@nestjs/common';
import type { FastifyInstance } from 'fastify';
import { Health } from './health.js';
import { LoadShedder } from './load-shedder.js';
import { MetricsEndpoint } from './metrics-endpoint.js';
import { QueuesController } from './queues.controller.js';
import { RequestRecorder } from './request-recorder.js';

/** What an operator sees of the API. Its providers sit on Fastify itself, outside authentication and the /api/v1 prefix. */
@Module({ controllers: [QueuesController], providers: [Health, LoadShedder, MetricsEndpoint, RequestRecorder] })
export class OperationsModule {
  constructor(
    private readonly recorder: RequestRecorder,
    private readonly shedder: LoadShedder,
    private readonly health: Health,
    private readonly metrics: MetricsEndpoint,
  ) {}

  attach(fastify: FastifyInstance): void {
    for (const part of [this.recorder, this.shedder, this.health, this.metrics]) part.attach(fastify);
  }
}
