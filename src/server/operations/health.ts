import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import type { FastifyInstance } from 'fastify';
import { DatabasePool } from '../infrastructure/database/pool.js';
import { ApiError } from '../infrastructure/http/api-error.js';
import { databaseUnavailable } from '../infrastructure/http/problem-document.js';
import { waitAtMost } from '../infrastructure/patience.js';

const DATABASE_PATIENCE_MS = 5000;

export function notServing(phase: 'starting' | 'stopping'): ApiError {
  return new ApiError(503, phase, `The server is ${phase}. Try again.`, { retryAfter: 2 });
}

/** Liveness says that the process answers; readiness, that it can take a submission. Redis is needed for neither. */
@Injectable()
export class Health implements OnModuleDestroy {
  phase: 'starting' | 'serving' | 'stopping' = 'starting';
  private probe?: Promise<boolean>;

  constructor(private readonly pool: DatabasePool) {}

  attach(fastify: FastifyInstance): void {
    fastify.get('/health/live', () => ({ status: 'alive' }));
    for (const path of ['/health', '/health/ready']) fastify.get(path, () => this.readiness());
  }

  onModuleDestroy(): void {
    this.phase = 'stopping';
  }

  /** Callers share one query, so that these open routes cannot crowd the pool. */
  async databaseAnswers(): Promise<boolean> {
    this.probe ??= this.pool
      .query('SELECT 1')
      .then(Boolean, () => false)
      .finally(() => (this.probe = undefined));
    return (await waitAtMost(DATABASE_PATIENCE_MS, this.probe)) ?? false;
  }

  private async readiness(): Promise<object> {
    if (this.phase !== 'serving') throw notServing(this.phase);
    if (!(await this.databaseAnswers())) throw databaseUnavailable();
    return { status: 'ready' };
  }
}
