import type { ClientBase } from 'pg';
import { withConnection } from '../../infrastructure/database/connection.js';
import { Cluster } from '../../infrastructure/database/embedded/cluster.js';
import { OperatorError } from '../../infrastructure/operator-error.js';
import { readEnvironment, type Environment } from '../../infrastructure/settings/environment.js';
import { ownDatabase, runningDatabase } from '../processes/database-source.js';
import type { BackupSummary } from './archive.js';
import { writeBackup } from './backup.js';
import { restoreBackup } from './restore.js';

/** Backs up the database that `varignon serve` would use with these settings, whether or not it is serving. */
export async function backUpTo(file: string, data: string): Promise<BackupSummary> {
  const environment = readEnvironment(process.env);
  if (!environment.DATABASE_URL && !new Cluster(data).exists()) {
    throw new OperatorError(`There is no database in ${data}. Name its folder with --data, or set DATABASE_URL.`);
  }
  return onDatabase(environment, data, (client) => writeBackup(client, file));
}

export async function restoreFrom(file: string, data: string): Promise<BackupSummary> {
  return onDatabase(readEnvironment(process.env), data, (client) => restoreBackup(client, file));
}

async function onDatabase<T>(environment: Environment, data: string, work: (client: ClientBase) => Promise<T>) {
  const database = (await runningDatabase(environment, data)) ?? (await ownDatabase(environment, data));
  try {
    return await withConnection(database.url, work);
  } finally {
    await database.stop();
  }
}
