import { escapeIdentifier } from 'pg';
import type { Prisma } from './generated/client.js';

type Row<Model extends Prisma.ModelName> = Extract<
  Prisma.TypeMap['model'][Model]['operations']['createMany']['args']['data'],
  unknown[]
>[number];

/**
 * `createMany` for thousands of rows, which all have the same keys and their ids. They travel as one JSON parameter:
 * Prisma's query compiler would be slower than the database, and would never give back the memory that it took.
 */
export async function insertRows<Model extends Prisma.ModelName>(
  db: Prisma.TransactionClient,
  model: Model,
  rows: readonly (Row<Model> & { id: string })[],
  { skipDuplicates = false } = {},
): Promise<void> {
  if (!rows[0]) return;
  const table = escapeIdentifier(model);
  const columns = Object.keys(rows[0]).map(escapeIdentifier).join(', ');
  await db.$executeRawUnsafe(
    `INSERT INTO ${table} (${columns}) SELECT ${columns} FROM json_populate_recordset(NULL::${table}, $1::json)
     ${skipDuplicates ? 'ON CONFLICT DO NOTHING' : ''}`,
    JSON.stringify(rows),
  );
}
