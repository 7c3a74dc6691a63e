import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { Pool, type QueryResultRow } from 'pg';
import { Log } from '../logging/log.js';
import { Settings } from '../settings/settings.js';
import { poolOptions } from './connection.js';

const SESSION_SETTINGS = [
  // Prisma's adapter writes times without an offset.
  "TimeZone='UTC'",
  // A process whose machine has vanished would otherwise keep its students locked for hours.
  "idle_in_transaction_session_timeout='120s'",
];

const PREPARED_PATIENCE_MS = 10_000;

export abstract class Connections extends Pool implements OnApplicationShutdown {
  constructor(url: string, log: Log, max: number, ownSettings: readonly string[] = []) {
    super({ ...poolOptions(url, [...SESSION_SETTINGS, ...ownSettings]), max, idleTimeoutMillis: 300_000 });
    this.on('error', (err) => log.warn({ err }, 'An idle database connection was lost'));
  }

  /** `waitingCount` also counts a query that is about to be handed a free connection, as a scrape's own are. */
  get backlog(): number {
    const busy = this.totalCount - this.idleCount;
    return Math.max(0, this.waitingCount + busy - this.options.max);
  }

  /**
   * Runs a quick statement that each connection plans once. A database that has gone silent counts as away, and the
   * connection is dropped: the statement may yet take effect.
   */
  async runPrepared<Row extends QueryResultRow>(name: string, text: string, values: unknown[]): Promise<Row[]> {
    const statement = { name, text, values, query_timeout: PREPARED_PATIENCE_MS };
    return (await this.query<Row>(statement)).rows;
  }

  async onApplicationShutdown(): Promise<void> {
    await this.end();
  }
}

/** The process's connections. Prisma draws on them too. */
@Injectable()
export class DatabasePool extends Connections {
  constructor(settings: Settings, log: Log) {
    super(settings.databaseUrl, log, settings.databaseConnections);
  }
}
