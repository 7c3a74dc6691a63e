import { Pool } from 'pg';
import { freshDatabase } from '../../../../test/support/server/database.js';
import { poolOptions, withConnection } from './connection.js';
import { prepareDatabase } from './prepare.js';

it("gives each of a pool's connections its settings, over those of the address and beside them", async () => {
  const url = `${await freshDatabase()}?options=-c+lock_timeout=7s+-c+TimeZone=Asia/Tehran`;
  const pool = new Pool(poolOptions(url, ["TimeZone='Europe/Paris'"]));
  const read = `SELECT current_setting('lock_timeout') AS wait, current_setting('TimeZone') AS zone`;
  const results = await Promise.all([pool.query(read), pool.query(read)]);
  await pool.end();
  expect(results.flatMap(({ rows }) => rows)).toEqual(Array(2).fill({ wait: '7s', zone: 'Europe/Paris' }));
});

it('tells a user who may not create tables to own the database, and then prepares it', async () => {
  const url = await freshDatabase({ migrated: false });
  const name = new URL(url).pathname.slice(1);
  const asAdministrator = (sql) => withConnection(url, (client) => client.query(sql));
  await asAdministrator(`CREATE USER ${name} PASSWORD 'secret'`);
  const guest = Object.assign(new URL(url), { username: name, password: 'secret' }).href;
  await expect(withConnection(guest, prepareDatabase)).rejects.toThrow("Make it the database's owner");

  await asAdministrator(`ALTER DATABASE ${name} OWNER TO ${name}`);
  await expect(withConnection(guest, prepareDatabase)).resolves.toBeUndefined();
});
