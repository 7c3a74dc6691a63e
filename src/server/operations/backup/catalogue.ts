import { escapeIdentifier, type ClientBase } from 'pg';

export interface Table {
  name: string;
  columns: string[];
}

/** Every table of the product, as PostgreSQL lists them. The queue's are in another schema: sweeps rebuild them. */
export async function listTables(client: ClientBase): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    SELECT relname::text AS name, array_agg(attname::text ORDER BY attnum) AS columns
    FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
    WHERE relnamespace = current_schema()::text::regnamespace AND relkind = 'r' AND relname <> '_prisma_migrations'
      AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
    GROUP BY relname ORDER BY relname`);
  return rows;
}

/** A table and its columns, as COPY takes them. */
export function copyTarget({ name, columns }: Table): string {
  return `${escapeIdentifier(name)} (${columns.map(escapeIdentifier).join(', ')})`;
}

/** Statements that lift the foreign keys and triggers, so that tables load in any order, and that put them back. */
export async function loadingStatements(client: ClientBase): Promise<{ before: string; after: string }[]> {
  const { rows } = await client.query<{ before: string; after: string }>(`
    SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS before,
           format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS after
    FROM pg_constraint WHERE contype = 'f' AND connamespace = current_schema()::text::regnamespace
    UNION
    SELECT format('ALTER TABLE %s DISABLE TRIGGER USER', tgrelid::regclass),
           format('ALTER TABLE %s ENABLE TRIGGER USER', tgrelid::regclass)
    FROM pg_trigger JOIN pg_class ON pg_class.oid = tgrelid
    WHERE NOT tgisinternal AND relnamespace = current_schema()::text::regnamespace`);
  return rows;
}

/** The last value of each sequence that has been used, by name. */
export async function readSequences(client: ClientBase): Promise<Record<string, string>> {
  const { rows } = await client.query<{ name: string; value: string }>(`
    SELECT sequencename AS name, last_value AS value
    FROM pg_sequences WHERE schemaname = current_schema() AND last_value IS NOT NULL`);
  return Object.fromEntries(rows.map(({ name, value }) => [name, value]));
}
