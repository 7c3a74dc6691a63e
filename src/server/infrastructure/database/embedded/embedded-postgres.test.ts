import { execFileSync } from 'node:child_process';
import { chownSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { eventually } from '../../../../../test/support/eventually.js';
import { useScratchFolder } from '../../../../../test/support/server/scratch-folder.js';
import { withConnection } from '../connection.js';
import { Cluster } from './cluster.js';
import { EmbeddedPostgres } from './embedded-postgres.js';

const scratch = useScratchFolder();
const data = scratch("Zoë's data");

describe('a running server', () => {
  let postgres: EmbeddedPostgres;
  const select = async (sql, url = postgres.url) => (await withConnection(url, (client) => client.query(sql))).rows;

  beforeAll(async () => {
    postgres = await EmbeddedPostgres.start(data, { durable: false });
    await select('CREATE TABLE marks AS SELECT 7 AS points');
  });
  afterAll(() => postgres.stop());

  it('wants its password', async () => {
    const guessed = Object.assign(new URL(postgres.url), { password: 'postgres' }).href;
    await expect(select('SELECT 1', guessed)).rejects.toThrow('password authentication failed');
  });

  it('knows the case of accented letters', async () => {
    expect(await select(`SELECT 'Álvarez' ILIKE 'álv%' AS found`)).toEqual([{ found: true }]);
  });

  it('can be found by another process, but not started by it', async () => {
    expect(await EmbeddedPostgres.find(data)).toBe(postgres.url);
    await expect(EmbeddedPostgres.start(data)).rejects.toThrow(`Another Varignon is using ${data}`);
    expect(await select('TABLE marks')).toHaveLength(1);
  });

  it('comes back with its data after kill -9', async () => {
    const { pid } = new Cluster(data).lock();
    process.kill(pid, 'SIGKILL');
    await eventually(() => expect(new Cluster(data).lock().pid).not.toBe(pid));
    expect(await eventually(() => select('TABLE marks'))).toEqual([{ points: 7 }]);
  });

  it('keeps its data and its address across a stop', async () => {
    const { url } = postgres;
    await postgres.stop();
    expect(await EmbeddedPostgres.find(data)).toBeUndefined();
    postgres = await EmbeddedPostgres.start(data, { durable: false });
    expect(await select('TABLE marks', url)).toEqual([{ points: 7 }]);
  });
});

it('says why a data folder is unusable', async () => {
  writeFileSync(scratch('file'), '');
  await expect(EmbeddedPostgres.start(scratch('file'))).rejects.toThrow(/Cannot keep data in .*file/);

  mkdirSync(scratch('emptied', 'postgres'), { recursive: true });
  await expect(EmbeddedPostgres.start(scratch('emptied'))).rejects.toThrow(/did not start:\n.+/);
});

(process.getuid() === 0 ? describe : describe.skip)("root, on a service account's data", () => {
  const DAEMON = 1;
  const NAMELESS = 54_321;
  const folder = scratch('service');
  const startAndStop = async () => (await EmbeddedPostgres.start(folder, { durable: false })).stop();
  const owner = () => statSync(scratch('service', 'postgres', 'postmaster.opts')).uid;

  it('gives a new database to the owner of the folder', async () => {
    mkdirSync(folder);
    chownSync(folder, DAEMON, DAEMON);
    await startAndStop();
    expect(owner()).toBe(DAEMON);
  });

  it('runs an existing one as its owner, even one with no name', async () => {
    execFileSync('chown', ['-R', `${NAMELESS}`, folder]);
    await startAndStop();
    expect(owner()).toBe(NAMELESS);
  });
});

it("says so when the data is another user's", async () => {
  const getuid = jest.spyOn(process, 'getuid').mockReturnValue(12_345);
  await expect(EmbeddedPostgres.start(data).finally(() => getuid.mockRestore())).rejects.toThrow('another user');
});
