import { Redis } from 'ioredis';
import { Cluster } from '../../src/server/infrastructure/database/embedded/cluster.js';
import { EmbeddedPostgres } from '../../src/server/infrastructure/database/embedded/embedded-postgres.js';
import { freePort } from '../../src/server/infrastructure/free-port.js';
import { startRedis } from '../support/server/redis.js';
import { childrenOf } from '../support/system/process-table.js';
import { Service } from '../support/system/process.js';

export type Backend = 'postgres' | 'redis';

/** A deployment of separate processes, each of which a test can kill. PostgreSQL's commits wait for the disk. */
export class Stack {
  apis: Service[] = [];
  workers: Service[] = [];
  postgres!: EmbeddedPostgres;
  private redis?: Awaited<ReturnType<typeof startRedis>>;

  constructor(
    private readonly folder: string,
    private readonly backend: Backend,
  ) {}

  async start({ copies = 1, settings = {} }) {
    this.postgres = await EmbeddedPostgres.start(this.folder);
    if (this.backend === 'redis') this.redis = await startRedis();
    const env = { DATABASE_URL: this.postgres.url, REDIS_URL: this.redis?.url, ...settings };
    for (let copy = 0; copy < copies; copy++) {
      this.apis.push(new Service(['serve', '--no-worker', '--port', `${await freePort()}`], { env }));
      this.workers.push(new Service(['worker'], { env }));
    }
    await Promise.all([...this.apis, ...this.workers].map((service) => service.start()));
  }

  async stop() {
    await Service.stopAll();
    await this.redis?.stop();
    await this.postgres.stop();
  }

  /** It is started again at once, as a service manager would do, and recovers from its log. */
  killPostgres() {
    process.kill(new Cluster(this.folder).lock().pid, 'SIGKILL');
  }

  /** Its connections stay open and nothing comes back, as when a network fails. */
  async withPostgresFrozen(meanwhile: () => Promise<unknown>) {
    const { pid } = new Cluster(this.folder).lock();
    // Stopped first, the parent neither starts a child nor reaps one, so the list of them stays good.
    process.kill(pid, 'SIGSTOP');
    const children = childrenOf(pid);
    try {
      for (const child of children) process.kill(child, 'SIGSTOP');
      await meanwhile();
    } finally {
      for (const stopped of [...children, pid]) process.kill(stopped, 'SIGCONT');
    }
  }

  async withoutRedis(meanwhile: () => Promise<unknown>) {
    await this.redis.stop();
    await meanwhile();
    this.redis = await startRedis(this.redis.port);
  }

  async flushRedis() {
    const client = new Redis(this.redis.url);
    await client.flushall();
    await client.quit();
  }
}
