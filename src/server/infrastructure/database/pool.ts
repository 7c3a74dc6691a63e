import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { Pool, type QueryResultRow } from 'pg';
import { Log } from '../logging/log.js';
import { Settings } from '../settings/settings.js';
import { connectionOptions, tolerateDisconnection } from './connection.js';

const SESSION_SETTINGS = [
  // Prisma's adapter writes times without an offset.
  'TimeZone=UTC',
  // A process whose machine has vanished would otherwise keep its students locked for hours.
  'idle_in_transaction_session_timeout=120s',
];

const PREPARED_PATIENCE_MS = 10_000;

export abstract class Connections extends Pool implements OnApplicationShutdown {
  constructor(url: string, log: Log, max: number, ownSettings: readonly string[] = []) {
    super({
      ...connectionOptions(url),
      max,
      idleTimeoutMillis: 300_000,
      options: [...SESSION_SETTINGS, ...ownSettings].map((setting) => `-c ${setting}`).join(' '),
    });
    this.on('connect', tolerateDisconnection);
    this.on('error', (err) => log.warn({ err }, 'An idle database connection was lost'));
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
