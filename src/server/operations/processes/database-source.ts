import { setTimeout as sleep } from 'node:timers/promises';
import { withConnection } from '../../infrastructure/database/connection.js';
import { EmbeddedPostgres } from '../../infrastructure/database/embedded/embedded-postgres.js';
import { isOutage } from '../../infrastructure/database/outage.js';
import type { Log } from '../../infrastructure/logging/log.js';
import { errorMessage, OperatorError } from '../../infrastructure/operator-error.js';
import type { Environment } from '../../infrastructure/settings/environment.js';

export interface DatabaseSource {
  url: string;
  /** Stops the embedded PostgreSQL, if this process started it. */
  stop(): Promise<void>;
}

/** A database that starts at the same moment as this process is worth a short wait. */
const CONNECT_TRIES = 10;

/** The database of `DATABASE_URL`, or else an embedded one that this process runs. */
export async function ownDatabase(environment: Environment, data: string, log?: Log): Promise<DatabaseSource> {
  return environment.DATABASE_URL ? external(environment.DATABASE_URL) : EmbeddedPostgres.start(data, { log });
}

/** The database of `DATABASE_URL`, or else the embedded one that another process is running, if any. */
export async function runningDatabase(environment: Environment, data: string): Promise<DatabaseSource | undefined> {
  const url = environment.DATABASE_URL ?? (await EmbeddedPostgres.find(data));
  return url ? external(url) : undefined;
}

async function external(url: string): Promise<DatabaseSource> {
  for (let tries = 1; ; tries++) {
    try {
      await withConnection(url, (client) => client.query('SELECT 1'));
      return { url, stop: () => Promise.resolve() };
    } catch (cause) {
      if (!isOutage(cause) || tries === CONNECT_TRIES) {
        throw new OperatorError(`Cannot connect to the database of DATABASE_URL: ${errorMessage(cause)}`, { cause });
      }
      await sleep(500);
    }
  }
}
