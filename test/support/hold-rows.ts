import { eventually } from './eventually.js';

/** Locks rows from another connection. `blocked` waits until some connection is stuck behind them, and gives its pid. */
export async function holdRows(server, sql, values) {
  const client = await server.pool.connect();
  await client.query('BEGIN');
  await client.query(sql, values);
  const waiting = 'SELECT pid FROM pg_stat_activity WHERE $1 = ANY(pg_blocking_pids(pid))';
  return {
    blocked: () => eventually(async () => (await server.pool.query(waiting, [client.processID])).rows[0].pid),
    query: (text, parameters = []) => client.query(text, parameters),
    release: () => client.query('ROLLBACK').then(() => client.release()),
  };
}
