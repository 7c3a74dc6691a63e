import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { freshDatabase } from '../../../../test/support/server/database.js';
import { packagePath } from '../package-files.js';
import { withConnection } from './connection.js';
import { migrate } from './migrator.js';

const beams = { name: '1_beams', sql: 'CREATE TABLE beams (span int);\nINSERT INTO beams VALUES (4);\n' };
const loads = { name: '2_loads', sql: 'CREATE TABLE loads (size int);' };

describe('migrate', () => {
  let url;
  beforeEach(async () => (url = await freshDatabase({ migrated: false })));
  const run = (...migrations) => withConnection(url, (client) => migrate(client, migrations));
  const select = async (sql) => (await withConnection(url, (client) => client.query(sql))).rows;

  it('applies each migration once, though several processes start together', async () => {
    await Promise.all([run(beams), run(beams), run(beams)]);
    await run(beams, loads);
    expect(await select('TABLE beams')).toEqual([{ span: 4 }]);
    expect(await select('TABLE _prisma_migrations')).toMatchObject([
      { migration_name: '1_beams', checksum: expect.stringMatching(/^[\da-f]{64}$/) },
      { migration_name: '2_loads' },
    ]);
  });

  it('undoes the whole of a migration that fails', async () => {
    await expect(run(beams, { ...loads, sql: `${loads.sql} SELECT 1/0` })).rejects.toThrow(/2_loads.*division by zero/);
    await run(beams, loads);
    expect(await select('TABLE loads')).toEqual([]);
  });

  it('refuses an edited migration, but not one with other line ends', async () => {
    await run(beams);
    await run({ ...beams, sql: beams.sql.replaceAll('\n', '\r\n') });
    await expect(run({ ...beams, sql: 'SELECT 1' })).rejects.toThrow('1_beams has changed');
  });

  it('refuses a database from a later version', async () => {
    await run(beams, loads);
    await expect(run(beams)).rejects.toThrow(/2_loads.*Upgrade/);
  });
});

describe('the migrations', () => {
  const difference = async (url) =>
    (await promisify(execFile)(process.execPath, [packagePath('scripts', 'schema-difference.js'), url])).stdout;

  it('give the tables that the Prisma schema describes', async () => {
    const url = await freshDatabase();
    expect(await difference(url)).toBe('');

    await withConnection(url, (client) => client.query('ALTER TABLE "Course" ADD COLUMN drift int'));
    expect(await difference(url)).toContain('DROP COLUMN "drift"');
  });
});
