import { Injectable } from '@nestjs/common';
import type { FastifyInstance } from 'fastify';
import { DatabasePool } from '../infrastructure/database/pool.js';
import { ApiError } from '../infrastructure/http/api-error.js';
import { sendProblem } from '../infrastructure/http/problem-document.js';
import { Metrics } from '../infrastructure/metrics.js';
import { Settings } from '../infrastructure/settings/settings.js';
import { Health, notServing } from './health.js';

/** Refuses at once what could only wait, so that the requests already accepted stay quick. */
@Injectable()
export class LoadShedder {
  private inHand = 0;

  constructor(
    private readonly settings: Settings,
    private readonly pool: DatabasePool,
    private readonly health: Health,
    metrics: Metrics,
  ) {
    metrics.gauge('http_requests_in_hand', 'Requests being worked on.', () => this.inHand);
  }

  /** A request counts from when its body has arrived, so that slow uploads hold no places. */
  attach(fastify: FastifyInstance): void {
    const release = () => {
      this.inHand--;
      // Otherwise the client's kept-alive connection would hold up the stop.
      if (this.health.phase === 'stopping') fastify.server.closeIdleConnections();
    };
    fastify.addHook('preValidation', (request, reply, done) => {
      if (/^\/(health|metrics)/.test(request.url)) return done();
      const refusal = this.refusal();
      if (refusal) return sendProblem(reply, refusal);
      if (!reply.raw.destroyed) {
        this.inHand++;
        reply.raw.on('close', release);
      }
      done();
    });
  }

  private refusal(): ApiError | undefined {
    if (this.health.phase === 'stopping') return notServing('stopping');
    // A client that gives up frees its place, but its query still waits for the pool.
    if (Math.max(this.inHand, this.pool.waitingCount) < this.settings.maxRequests) return undefined;
    // Spread out, so that a refused crowd does not come back as one.
    const retryAfter = 3 * Math.random();
    return new ApiError(503, 'overloaded', 'The server is too busy and did nothing. Try again.', { retryAfter });
  }
}
