import { Redis } from 'ioredis';
import { withConnection } from '../../src/server/infrastructure/database/connection.js';
import { Cluster } from '../../src/server/infrastructure/database/embedded/cluster.js';
import { EmbeddedPostgres } from '../../src/server/infrastructure/database/embedded/embedded-postgres.js';
import { freePort } from '../../src/server/infrastructure/free-port.js';
import { eventually } from '../support/eventually.js';
import { startRedis } from '../support/server/redis.js';
import { childrenOf } from '../support/system/process-table.js';
import { Service } from '../support/system/process.js';

export type Backend = 'postgres' | 'redis';

/** A deployment of separate processes, each of which a test can kill. PostgreSQL's commits wait for the disk. */
export class Stack {
  apis: Service[] = [];
  workers: Service[] = [];
  postgres!: EmbeddedPostgres;
  /** All that the processes have logged. */
  log = '';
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
    const services = [...this.apis, ...this.workers];
    for (const service of services) service.onLog = (text) => (this.log += text);
    await Promise.all(services.map((service) => service.start()));
  }

  async stop() {
    await Service.stopAll();
    await this.redis?.stop();
    await this.postgres.stop();
  }

  async select(sql: string, ...values: unknown[]) {
    return (await withConnection(this.postgres.url, (client) => client.query(sql, values))).rows;
  }

  /** Holds up whatever uses a table, so that a fault is sure to find that work under way. */
  withLock(
    table: string,
    mode: 'SHARE' | 'ACCESS EXCLUSIVE',
    meanwhile: (heldUp: () => Promise<void>) => Promise<unknown>,
  ) {
    return withConnection(this.postgres.url, async (client) => {
      await client.query(`BEGIN; LOCK "${table}" IN ${mode} MODE`);
      const waiting = `SELECT FROM pg_locks WHERE relation = '"${table}"'::regclass AND NOT granted`;
      await meanwhile(() => eventually(async () => expect((await client.query(waiting)).rowCount).toBeGreaterThan(0)));
    });
  }

  /** Every process of it at once. It is started again, as a service manager would do, and recovers from its log. */
  killPostgres() {
    for (const pid of this.stopPostgresParent()) process.kill(pid, 'SIGKILL');
  }

  /** Its connections stay open and nothing comes back, as when a network fails. */
  async withPostgresFrozen(meanwhile: () => Promise<unknown>) {
    const processes = this.stopPostgresParent();
    try {
      for (const pid of processes) process.kill(pid, 'SIGSTOP');
      await meanwhile();
    } finally {
      for (const pid of processes) process.kill(pid, 'SIGCONT');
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

  /** Gives PostgreSQL's processes, the parent last. Stopped, it neither starts a child nor reaps one, so the list stays good. */
  private stopPostgresParent() {
    const { pid } = new Cluster(this.folder).lock();
    process.kill(pid, 'SIGSTOP');
    return [...childrenOf(pid), pid];
  }
}
