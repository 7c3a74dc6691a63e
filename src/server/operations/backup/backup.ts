import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type { ClientBase } from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { appliedChecksums } from '../../infrastructure/database/migrator.js';
import { errorMessage, OperatorError } from '../../infrastructure/operator-error.js';
import { packageVersion } from '../../infrastructure/package-files.js';
import { END_OF_TABLE, type BackupSummary, type Manifest } from './archive.js';
import { copyTarget, listTables, readSequences } from './catalogue.js';

/** Writes the database as it stood at one instant, while the server goes on. The file appears only when whole. */
export async function writeBackup(client: ClientBase, file: string): Promise<BackupSummary> {
  await client.query(`
    BEGIN ISOLATION LEVEL REPEATABLE READ, READ ONLY;
    SET LOCAL DateStyle = ISO; SET LOCAL extra_float_digits = 3; SET LOCAL statement_timeout = 0`);
  const manifest = await describe(client);
  const summary = { tables: manifest.tables.length, rows: 0 };

  async function* contents(): AsyncGenerator<unknown> {
    yield `${JSON.stringify(manifest)}\n`;
    for (const table of manifest.tables) {
      const rows = client.query(copyTo(`COPY ${copyTarget(table)} TO STDOUT`));
      yield* rows;
      yield END_OF_TABLE;
      summary.rows += rows.rowCount;
    }
  }

  await writeWhole(file, contents());
  await client.query('COMMIT');
  return summary;
}

async function describe(client: ClientBase): Promise<Manifest> {
  const tables = await listTables(client);
  if (tables.length === 0) throw new OperatorError('The database is empty: there is nothing to back up.');
  return {
    format: 'varignon-backup-1',
    version: packageVersion(),
    migrations: Object.fromEntries(await appliedChecksums(client)),
    sequences: await readSequences(client),
    tables,
  };
}

async function writeWhole(file: string, contents: AsyncIterable<unknown>): Promise<void> {
  const draft = `${file}.${process.pid}.part`;
  try {
    await pipeline(contents, createGzip(), createWriteStream(draft, { mode: 0o600, flush: true }));
    await rename(draft, file);
  } catch (cause) {
    await rm(draft, { force: true });
    throw new OperatorError(`Cannot write the backup ${file}: ${errorMessage(cause)}`, { cause });
  }
}
