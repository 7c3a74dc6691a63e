import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../../free-port.js';
import type { Log } from '../../logging/log.js';
import { OperatorError } from '../../operator-error.js';
import { withConnection } from '../connection.js';
import { Cluster } from './cluster.js';
import { runProgram, type Program } from './program.js';

export interface EmbeddedOptions {
  /** False only for throw-away databases: commits then do not wait for the disk. */
  durable?: boolean;
  log?: Log;
}

const SERVER_SETTINGS = ['listen_addresses=127.0.0.1', 'unix_socket_directories=', 'max_connections=200', 'jit=off'];
/** Long enough for the server of a killed process to finish its last checkpoint and let go of the folder. */
const HANDOVER_MS = 60_000;
const STILL_HELD = /lock file .* already exists|shared memory block .* is still in use/;

/** A real PostgreSQL that lives as long as this process, and is started again if it dies. */
export class EmbeddedPostgres {
  readonly url: string;
  private server?: Program;
  private stopping = false;

  private constructor(
    private readonly cluster: Cluster,
    private readonly port: number,
    private readonly options: EmbeddedOptions,
  ) {
    this.url = cluster.url(port);
  }

  static async start(dataFolder: string, options: EmbeddedOptions = {}): Promise<EmbeddedPostgres> {
    const cluster = new Cluster(dataFolder);
    if (!cluster.exists()) await cluster.create({ durable: options.durable ?? true });
    cluster.refuseAnotherUsers();
    const postgres = new EmbeddedPostgres(cluster, await freePort(cluster.lastPort()), options);
    await postgres.launch();
    void postgres.supervise();
    return postgres;
  }

  /** The address of the server that another process is running on this folder, if one is. */
  static async find(dataFolder: string): Promise<string | undefined> {
    const cluster = new Cluster(dataFolder);
    const lock = cluster.lock();
    return lock && (await answers(cluster.url(lock.port))) ? cluster.url(lock.port) : undefined;
  }

  async stop(): Promise<void> {
    this.stopping = true;
    this.server?.interrupt();
    await this.server?.exited;
  }

  private async launch(): Promise<void> {
    const { dataFolder } = this.cluster;
    const deadline = Date.now() + HANDOVER_MS;
    while (!this.stopping) {
      this.cluster.clearStaleLock();
      const server = (this.server = runProgram('postgres', this.cluster.folder, this.flags()));
      if (await this.becomesReady(server)) return;
      if (await EmbeddedPostgres.find(dataFolder)) {
        throw new OperatorError(`Another Varignon is using ${dataFolder}. Stop it, or give this one its own --data.`);
      }
      if (!STILL_HELD.test(server.lastWords()) || Date.now() > deadline) {
        throw new OperatorError(`The embedded PostgreSQL in ${dataFolder} did not start:\n${server.lastWords()}`);
      }
      await sleep(250);
    }
  }

  private async becomesReady(server: Program): Promise<boolean> {
    while (!server.hasExited()) {
      if (this.cluster.lock()?.pid === server.pid && (await answers(this.url))) return true;
      await sleep(50);
    }
    return false;
  }

  private async supervise(): Promise<void> {
    for (await this.server?.exited; !this.stopping; await this.server?.exited) {
      this.options.log?.error({}, 'The embedded PostgreSQL stopped, and is being started again');
      await this.launch().catch(async (err: unknown) => {
        this.options.log?.error({ err }, 'The embedded PostgreSQL did not start');
        await sleep(2000);
      });
    }
  }

  private flags(): string[] {
    const fsync = this.options.durable === false ? 'off' : 'on';
    return [...SERVER_SETTINGS, `port=${this.port}`, `fsync=${fsync}`].flatMap((setting) => ['-c', setting]);
  }
}

function answers(url: string): Promise<boolean> {
  return withConnection(url, () => Promise.resolve(true)).catch(() => false);
}
