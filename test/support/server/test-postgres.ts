import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { withConnection, withDatabaseName } from '../../../src/server/infrastructure/database/connection.js';
import { EmbeddedPostgres } from '../../../src/server/infrastructure/database/embedded/embedded-postgres.js';
import { prepareDatabase } from '../../../src/server/infrastructure/database/prepare.js';

/** One PostgreSQL for a whole test run. Its databases are copies of one that is migrated once. */
export async function startTestPostgres() {
  const folder = mkdtempSync(join(tmpdir(), 'varignon-test-'));
  const postgres = await EmbeddedPostgres.start(folder, { durable: false });
  const stop = async () => {
    await postgres.stop();
    rmSync(folder, { recursive: true });
  };
  const copy = async (template: string, name: string) => {
    await withConnection(postgres.url, (client) => client.query(`CREATE DATABASE ${name} TEMPLATE ${template}`));
    return withDatabaseName(postgres.url, name);
  };

  try {
    await withConnection(await copy('template0', 'migrated'), prepareDatabase);
  } catch (error) {
    await stop();
    throw error;
  }
  let made = 0;
  const createDatabase = ({ migrated }) => copy(migrated ? 'migrated' : 'template0', `test_${++made}`);
  return { createDatabase, stop };
}
