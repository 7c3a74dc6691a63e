import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { Pool } from 'pg';
import { Log } from '../logging/log.js';
import { Settings } from '../settings/settings.js';
import { connectionOptions, tolerateDisconnection } from './connection.js';

/** The process's connections. Prisma draws on them too; the submission path queries them directly. */
@Injectable()
export class DatabasePool extends Pool implements OnApplicationShutdown {
  constructor(settings: Settings, log: Log) {
    super({
      ...connectionOptions(settings.databaseUrl),
      max: settings.databaseConnections,
      idleTimeoutMillis: 300_000,
      // Prisma's adapter writes times without an offset.
      options: '-c TimeZone=UTC',
    });
    this.on('connect', tolerateDisconnection);
    this.on('error', (err) => log.warn({ err }, 'An idle database connection was lost'));
  }

  async onApplicationShutdown(): Promise<void> {
    await this.end();
  }
}
