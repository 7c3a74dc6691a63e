import { runMigrations as migrateQueues } from 'bullmq';
import type { ClientBase } from 'pg';
import { OperatorError } from '../operator-error.js';
import { migrate } from './migrator.js';

const OLDEST_POSTGRES = 15;

/** Brings a database to this version's schema. The queue's tables are always made, so that Redis can be given up. */
export async function prepareDatabase(client: ClientBase): Promise<void> {
  await refuseUnfitServer(client);
  await migrate(client);
  await migrateQueues(client);
}

export async function refuseUnfitServer(client: ClientBase): Promise<void> {
  const { rows } = await client.query<{ major: number; encoding: string; mayCreate: boolean | null }>(`
    SELECT current_setting('server_version_num')::int / 10000 AS major, current_setting('server_encoding') AS encoding,
      has_schema_privilege(current_schema(), 'CREATE') AND has_database_privilege(current_database(), 'CREATE')
        AS "mayCreate"`);
  for (const { major, encoding, mayCreate } of rows) {
    if (major < OLDEST_POSTGRES) {
      throw new OperatorError(`The database runs PostgreSQL ${major}. Varignon needs ${OLDEST_POSTGRES} or later.`);
    }
    if (encoding !== 'UTF8') {
      throw new OperatorError(`The database's encoding is ${encoding}. Create it with ENCODING 'UTF8'.`);
    }
    if (!mayCreate) {
      throw new OperatorError(
        "The user of DATABASE_URL may not create tables and schemas. Make it the database's owner.",
      );
    }
  }
}
