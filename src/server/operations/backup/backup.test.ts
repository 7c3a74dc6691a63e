import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { freshDatabase } from '../../../../test/support/server/database.js';
import { useScratchFolder } from '../../../../test/support/server/scratch-folder.js';
import { withConnection } from '../../infrastructure/database/connection.js';
import { migrate } from '../../infrastructure/database/migrator.js';
import { writeBackup } from './backup.js';
import { restoreBackup } from './restore.js';

const first = {
  name: '1_ledger',
  sql: `
    CREATE TABLE "Pupil" (id serial PRIMARY KEY, name text, doubled int GENERATED ALWAYS AS (id * 2) STORED);
    CREATE TABLE "Mark" (pupil int REFERENCES "Pupil", score float8, typed json, at timestamptz, raw bytea);
    CREATE TABLE "Unused" (id int);
    CREATE FUNCTION greet() RETURNS trigger LANGUAGE plpgsql
      AS $$ BEGIN INSERT INTO "Mark" (pupil) VALUES (NEW.id); RETURN NEW; END $$;
    CREATE TRIGGER greet AFTER INSERT ON "Pupil" FOR EACH ROW EXECUTE FUNCTION greet();`,
};
const second = { name: '2_rename', sql: 'ALTER TABLE "Pupil" RENAME name TO "fullName"' };
const names = ['\\.', 'line\nbreak\r\ttab', 'odd\u2028break', '\\N', null, '', 'ایستایی 📐'.repeat(20_000)];

const scratch = useScratchFolder();
const file = scratch('backup.gz');
const empty = () => freshDatabase({ migrated: false });
const select = async (url, sql, values?) => (await withConnection(url, (client) => client.query(sql, values))).rows;
const contents = (url) => Promise.all([select(url, 'TABLE "Pupil"'), select(url, 'TABLE "Mark"')]);
const backUp = (url, path) => withConnection(url, (client) => writeBackup(client, path));
const restore = (url, path = file, migrations = [first]) =>
  withConnection(url, (client) => restoreBackup(client, path, migrations));
let source;

beforeAll(async () => {
  source = await empty();
  await withConnection(source, (client) => migrate(client, [first]));
  await select(source, 'INSERT INTO "Pupil" (name) SELECT unnest($1::text[])', [names]);
  await select(source, `INSERT INTO "Mark" VALUES (1, 0.1::float8 + 0.2, '{"b":1,"a":"\\n"}', now(), '\\x000a5c')`);
  expect(await backUp(source, file)).toEqual({ tables: 3, rows: 15 });
});

it('writes a file that only its owner can read', () => {
  expect(statSync(file).mode & 0o077).toBe(0);
});

it('restores every value exactly, with sequences, keys and triggers at work again', async () => {
  const target = await empty();
  expect(await restore(target)).toEqual({ tables: 3, rows: 15 });
  expect(await contents(target)).toEqual(await contents(source));

  expect(await select(target, `INSERT INTO "Pupil" (name) VALUES ('new') RETURNING id`)).toEqual([{ id: 8 }]);
  expect(await select(target, 'SELECT FROM "Mark" WHERE pupil = 8')).toHaveLength(1);
  await expect(select(target, 'INSERT INTO "Mark" (pupil) VALUES (99)')).rejects.toThrow('foreign key');
});

it('migrates the backup of an earlier version, and refuses that of a later one', async () => {
  const target = await empty();
  await expect(restore(target, file, [])).rejects.toThrow('Upgrade');
  await restore(target, file, [first, second]);
  expect(await select(target, 'SELECT "fullName" FROM "Pupil" WHERE id = 1')).toEqual([{ fullName: '\\.' }]);
});

it('never restores over data', async () => {
  await expect(restore(source)).rejects.toThrow('already holds data');
});

it('restores nothing from a damaged file, and can then restore a sound one', async () => {
  const bytes = readFileSync(file);
  const wrongChecksum = Buffer.concat([bytes.subarray(0, -8), Buffer.alloc(4), bytes.subarray(-4)]);
  const target = await empty();
  for (const damaged of [bytes.subarray(0, -40), wrongChecksum, 'text', gzipSync('text\n'), '']) {
    writeFileSync(scratch('damaged.gz'), damaged);
    await expect(restore(target, scratch('damaged.gz'))).rejects.toThrow(
      /Cannot read the backup.*Nothing was restored/,
    );
  }
  await expect(restore(target, scratch('missing.gz'))).rejects.toThrow('no such file');
  expect((await restore(target)).rows).toBe(15);
});

it('leaves no file when it cannot finish', async () => {
  await expect(backUp(source, scratch('missing', 'backup.gz'))).rejects.toThrow('Cannot write the backup');
  await expect(backUp(await empty(), scratch('empty.gz'))).rejects.toThrow('nothing to back up');
  expect(existsSync(scratch('empty.gz'))).toBe(false);
});

it('holds one instant, though rows are being added', async () => {
  let writing = true;
  const writer = withConnection(source, async (client) => {
    while (writing) await client.query(`INSERT INTO "Pupil" (name) VALUES ('late')`);
  });
  await backUp(source, scratch('busy.gz')).finally(() => (writing = false));
  await writer;

  const target = await empty();
  await restore(target, scratch('busy.gz'));
  const [pupils, marks] = await contents(target);
  expect(marks).toHaveLength(pupils.length + 1);
});
