import type { Abstract, INestApplicationContext, Type } from '@nestjs/common';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { createApi, listen } from '../../src/server/api.js';
import { DatabasePool } from '../../src/server/infrastructure/database/pool.js';
import { PrismaService } from '../../src/server/infrastructure/database/prisma.service.js';
import type { Runtime } from '../../src/server/infrastructure/infrastructure.module.js';
import { createLog } from '../../src/server/infrastructure/logging/log.js';
import { MarkedMethods } from '../../src/server/infrastructure/marked-methods.js';
import { Sweeps } from '../../src/server/infrastructure/queue/decorators.js';
import { readEnvironment } from '../../src/server/infrastructure/settings/environment.js';
import { Settings } from '../../src/server/infrastructure/settings/settings.js';
import { startWorker } from '../../src/server/worker.js';
import { request, type RequestOptions } from './server/client.js';
import { freshDatabase } from './server/database.js';
import { fromDesk } from './server/desk.js';
import { queueBackend, startRedis } from './server/redis.js';
import { TestClock } from './server/test-clock.js';

export interface ServerOptions {
  /** Settings by their variables' names. Undefined unsets one, such as the administrator's token. */
  env?: Record<string, string | undefined>;
  demo?: boolean;
  /** False leaves jobs waiting until `startWorker()`. */
  worker?: boolean;
  /** In place of the product's features. */
  apiModules?: Type[];
  workerModules?: Type[];
}

/** The API on a loopback port, with a worker in the same process and a database of its own. */
export class TestServer {
  readonly adminToken = 'test-administrator-token-0123456789';
  readonly clock = new TestClock();
  /** Every line logged, parsed. Errors are also printed. */
  readonly logs: Record<string, unknown>[] = [];
  /** What `varignon serve` would print. */
  notices: string[] = [];
  app!: NestFastifyApplication;
  worker?: INestApplicationContext;
  private runtime!: Runtime;
  private redis?: Awaited<ReturnType<typeof startRedis>>;

  constructor(private readonly options: ServerOptions = {}) {}

  get url() {
    return `http://127.0.0.1:${this.app.getHttpServer().address()!['port']}`;
  }

  get prisma() {
    return this.get(PrismaService);
  }

  get pool() {
    return this.get(DatabasePool);
  }

  get<T>(provider: Type<T> | Abstract<T>): T {
    return this.app.get(provider);
  }

  request(method: string, path: string, options?: RequestOptions) {
    return request(this.url, method, path, options);
  }

  /** Runs every sweep now, without waiting for the jobs that they enqueue. */
  async sweep() {
    for (const { call } of this.worker!.get(MarkedMethods).find(Sweeps)) await call();
  }

  async start() {
    const { env, demo, apiModules, worker = true } = this.options;
    if (queueBackend === 'redis') this.redis = await startRedis();
    const environment = readEnvironment({ VARIGNON_ADMIN_TOKEN: this.adminToken, REDIS_URL: this.redis?.url, ...env });
    const databaseUrl = environment.DATABASE_URL ?? (await freshDatabase());
    this.runtime = {
      settings: new Settings(environment, { databaseUrl, demo }),
      log: createLog('info', { write: (line) => this.record(line) }),
      clock: this.clock,
      engine: { nice: 0, script: await fromDesk('engine') },
    };
    this.app = await createApi(this.runtime, apiModules);
    this.notices = await listen(this.app, 0);
    if (worker) await this.startWorker();
    return this;
  }

  async startWorker() {
    this.worker ??= await startWorker(this.runtime, this.options.workerModules);
  }

  async stopWorker() {
    await this.worker?.close();
    this.worker = undefined;
  }

  async stop() {
    await this.stopWorker();
    await this.app?.close();
    await this.redis?.stop();
  }

  private record(line: string) {
    const entry = JSON.parse(line);
    this.logs.push(entry);
    if (entry.level === 'error' && !entry.err?.message?.includes('on purpose')) process.stderr.write(line);
  }
}

/** A server for the tests of the enclosing file or `describe`. */
export function useServer(options?: ServerOptions): TestServer {
  const server = new TestServer(options);
  beforeAll(() => server.start());
  afterAll(() => server.stop());
  return server;
}
