import { pipeline } from 'node:stream/promises';
import { escapeIdentifier, type ClientBase } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { inTransaction } from '../../infrastructure/database/connection.js';
import { checksum, migrate, readMigrations, type Migration } from '../../infrastructure/database/migrator.js';
import { refuseUnfitServer } from '../../infrastructure/database/prepare.js';
import { OperatorError } from '../../infrastructure/operator-error.js';
import { ArchiveReader, type BackupSummary, type Manifest } from './archive.js';
import { copyTarget, listTables, loadingStatements } from './catalogue.js';

/** Fills an empty database from a backup, with all of its rows or none. An older backup is then migrated. */
export async function restoreBackup(
  client: ClientBase,
  file: string,
  migrations = readMigrations(),
): Promise<BackupSummary> {
  const archive = new ArchiveReader(file);
  try {
    const manifest = await archive.manifest();
    await refuseUnfitServer(client);
    await refuseOccupied(client);
    await migrate(client, migrationsOf(manifest, migrations));
    const rows = await inTransaction(client, () => load(client, manifest, archive));
    await migrate(client, migrations);
    await client.query('ANALYZE');
    return { tables: manifest.tables.length, rows };
  } finally {
    await archive.close();
  }
}

function migrationsOf(manifest: Manifest, known: Migration[]): Migration[] {
  const needed = known.filter((migration) => manifest.migrations[migration.name] === checksum(migration));
  if (needed.length < Object.keys(manifest.migrations).length) {
    throw new OperatorError(`The backup is from Varignon ${manifest.version}, whose schema this one lacks. Upgrade.`);
  }
  return needed;
}

async function refuseOccupied(client: ClientBase): Promise<void> {
  for (const { name } of await listTables(client)) {
    const { rowCount } = await client.query(`SELECT FROM ${escapeIdentifier(name)} LIMIT 1`);
    if (rowCount) {
      throw new OperatorError(`The database already holds data (${name}). Restore into a new one, or a new --data.`);
    }
  }
}

async function load(client: ClientBase, manifest: Manifest, archive: ArchiveReader): Promise<number> {
  await client.query('SET LOCAL statement_timeout = 0');
  const statements = await loadingStatements(client);
  for (const { before } of statements) await client.query(before);

  let rows = 0;
  for (const table of manifest.tables) {
    const copy = client.query(copyFrom(`COPY ${copyTarget(table)} FROM STDIN`));
    await pipeline(archive.table(), copy);
    rows += copy.rowCount;
  }
  await archive.verifyEnd();

  for (const { after } of statements) await client.query(after);
  for (const [name, value] of Object.entries(manifest.sequences)) {
    await client.query('SELECT setval(quote_ident($1), $2)', [name, value]);
  }
  return rows;
}
