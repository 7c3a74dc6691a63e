import { Client, type ClientBase, type ClientConfig } from 'pg';

const CONNECT_PATIENCE_MS = 10_000;

function connectionOptions(url: string): ClientConfig {
  return {
    connectionString: url,
    application_name: 'varignon',
    connectionTimeoutMillis: CONNECT_PATIENCE_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: 30_000,
  };
}

/** The pool waits for `onConnect`, though its declared type does not say so. */
interface PoolOptions extends ClientConfig {
  onConnect: (client: ClientBase) => Promise<unknown>;
}

/**
 * Each of `sessionSettings` is `name=value`. They are set by statement and not as start-up options, which PgBouncer
 * refuses or drops, and which an address's own `options` would replace.
 */
export function poolOptions(url: string, sessionSettings: readonly string[]): PoolOptions {
  const text = sessionSettings.map((setting) => `SET ${setting}`).join('; ');
  const onConnect = (client: ClientBase) => {
    tolerateDisconnection(client);
    const statement = { text, query_timeout: CONNECT_PATIENCE_MS };
    return client.query(statement);
  };
  return { ...connectionOptions(url), onConnect };
}

/** A lost connection also fails the query in hand, where it is handled; unheard, the event would end the process. */
function tolerateDisconnection(client: ClientBase): void {
  client.on('error', () => undefined);
}

/** Runs `work` on a connection of its own. */
export async function withConnection<T>(url: string, work: (client: Client) => Promise<T>): Promise<T> {
  const client = new Client(connectionOptions(url));
  tolerateDisconnection(client);
  await client.connect();
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

export async function inTransaction<T>(client: ClientBase, work: () => Promise<T>): Promise<T> {
  await client.query('BEGIN');
  try {
    const result = await work();
    await client.query('COMMIT');
    return result;
  } catch (error) {
    // If the connection is gone, so is the transaction, and the first error is the one to report.
    await client.query('ROLLBACK').catch(() => undefined);
    throw error;
  }
}

/** The same server and credentials, with another database. */
export function withDatabaseName(url: string, name: string): string {
  return Object.assign(new URL(url), { pathname: name }).href;
}
