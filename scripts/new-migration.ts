// `npm run migration NAME` writes the SQL that takes the existing migrations to the present schema.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { withConnection } from '../src/server/infrastructure/database/connection.js';
import { EmbeddedPostgres } from '../src/server/infrastructure/database/embedded/embedded-postgres.js';
import { migrate } from '../src/server/infrastructure/database/migrator.js';
import { packagePath } from '../src/server/infrastructure/package-files.js';
import { schemaDifference } from './schema-difference.js';

async function pendingSql(): Promise<string> {
  const scratch = mkdtempSync(join(tmpdir(), 'varignon-migration-'));
  const postgres = await EmbeddedPostgres.start(scratch, { durable: false });
  try {
    await withConnection(postgres.url, migrate);
    return await schemaDifference(postgres.url);
  } finally {
    await postgres.stop();
    rmSync(scratch, { recursive: true });
  }
}

async function writeMigration(name: string): Promise<void> {
  const sql = await pendingSql();
  if (!sql) return console.log('The migrations already match the schema.');
  const time = new Date().toISOString().replace(/\D/g, '').slice(0, 14);
  const folder = packagePath('prisma', 'migrations', `${time}_${name}`);
  mkdirSync(folder);
  writeFileSync(join(folder, 'migration.sql'), sql);
  console.log(`Wrote ${join(folder, 'migration.sql')}`);
}

const name = process.argv[2] ?? '';
if (/^[\w-]+$/.test(name)) {
  void writeMigration(name);
} else {
  console.error('Usage: npm run migration NAME');
  process.exitCode = 2;
}
