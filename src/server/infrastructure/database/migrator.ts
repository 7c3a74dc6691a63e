import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ClientBase } from 'pg';
import { errorMessage, OperatorError } from '../operator-error.js';
import { packagePath } from '../package-files.js';
import { inTransaction } from './connection.js';

export interface Migration {
  name: string;
  sql: string;
}

/** Prisma's own lock and ledger, so that `prisma migrate` and this migrator can share a database. */
const LOCK = 72707369;
const CREATE_LEDGER = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id                  varchar(36) PRIMARY KEY,
    checksum            varchar(64) NOT NULL,
    finished_at         timestamptz,
    migration_name      varchar(255) NOT NULL,
    logs                text,
    rolled_back_at      timestamptz,
    started_at          timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

export function readMigrations(folder = packagePath('prisma', 'migrations')): Migration[] {
  return readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => (entry.isDirectory() ? [entry.name] : []))
    .sort()
    .map((name) => ({ name, sql: readFileSync(join(folder, name, 'migration.sql'), 'utf8') }));
}

/** Applies the migrations that the database lacks, each whole or not at all. Processes may call it at once. */
export async function migrate(client: ClientBase, migrations = readMigrations()): Promise<void> {
  await client.query('SELECT pg_advisory_lock($1)', [LOCK]);
  try {
    await client.query(CREATE_LEDGER);
    const applied = await appliedChecksums(client);
    refuseForeignHistory(applied, migrations);
    for (const migration of migrations) {
      if (!applied.has(migration.name)) await inTransaction(client, () => applyMigration(client, migration));
    }
  } finally {
    await client.query('SELECT pg_advisory_unlock($1)', [LOCK]);
  }
}

/** The checksum of each applied migration, by name. */
export async function appliedChecksums(client: ClientBase): Promise<Map<string, string>> {
  const { rows } = await client.query<{ migration_name: string; checksum: string }>(
    'SELECT migration_name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL ORDER BY migration_name',
  );
  return new Map(rows.map((row) => [row.migration_name, row.checksum]));
}

function refuseForeignHistory(applied: Map<string, string>, migrations: Migration[]): void {
  for (const [name, recorded] of applied) {
    const migration = migrations.find((known) => known.name === name);
    if (!migration) {
      throw new OperatorError(`The database has migration ${name}, which this version lacks. Upgrade Varignon.`);
    }
    if (checksum(migration) !== recorded) {
      throw new OperatorError(`Migration ${name} has changed since it was applied. Put the original file back.`);
    }
  }
}

async function applyMigration(client: ClientBase, migration: Migration): Promise<void> {
  await client.query(migration.sql).catch((cause: unknown) => {
    throw new OperatorError(`Migration ${migration.name} failed and was undone: ${errorMessage(cause)}`, { cause });
  });
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, clock_timestamp(), 1)`,
    [randomUUID(), checksum(migration), migration.name],
  );
}

/** A checkout with Windows line ends holds the same migration. */
export function checksum({ sql }: Migration): string {
  return createHash('sha256').update(sql.replaceAll('\r\n', '\n')).digest('hex');
}
