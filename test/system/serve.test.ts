import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { Cluster } from '../../src/server/infrastructure/database/embedded/cluster.js';
import { freePort } from '../../src/server/infrastructure/free-port.js';
import { packagePath } from '../../src/server/infrastructure/package-files.js';
import { eventually } from '../support/eventually.js';
import { request } from '../support/server/client.js';
import { freshDatabase } from '../support/server/database.js';
import { useScratchFolder } from '../support/server/scratch-folder.js';
import { Classroom, type Seat } from '../support/system/classroom.js';
import { childrenOf, survivors } from '../support/system/process-table.js';
import { Service, varignon } from '../support/system/process.js';

const scratch = useScratchFolder();
const serveFlags = (data: string) => ['serve', '--port', '0', '--data', scratch(data)];
afterAll(() => Service.stopAll());

describe('varignon serve, with no settings', () => {
  const server = new Service(serveFlags('data'));
  let classroom: Classroom;
  let assignment: { id: string };
  let seats: Seat[];
  const restart = async () => (classroom.url = (await server.start()).url);
  const gradesFile = (room = classroom) => room.call('GET', `/assignments/${assignment.id}/grades.csv`);

  beforeAll(async () => {
    classroom = await Classroom.open((await server.start()).url);
    ({ assignment, seats } = await classroom.setLever(await classroom.enrol(3)));
  });

  it('is ready, and describes its API', async () => {
    expect((await request(server.url, 'GET', '/health')).status).toBe(200);
    expect((await request(server.url, 'GET', '/openapi.json')).body.paths).toHaveProperty(['/api/v1/courses']);
  });

  it('writes nothing but JSON lines to its log, and no token', async () => {
    await eventually(() => expect(server.stderr).toContain('/openapi.json'));
    const lines = server.stderr.split('\n').slice(0, -1);
    expect(lines.filter((line) => !/^{"level":.*}$/.test(line) || line.includes(seats[0].token))).toEqual([]);
  });

  it('refuses a second server on its data', async () => {
    const second = await varignon(serveFlags('data'));
    expect(second).toMatchObject({ code: 1, stderr: expect.stringMatching(/^Another Varignon is using .*\n$/) });
  });

  it('leaves no process after kill -9, and starts again with what it acknowledged', async () => {
    const children = childrenOf(server.pid);
    expect(children.length).toBeGreaterThan(1);
    expect((await classroom.submit(seats[0], seats[0].right)).body.score).toBe(1);
    await server.stop('SIGKILL');
    await restart();
    expect((await classroom.points(assignment))[seats[0].id]).toBe(10);
    await eventually(() => expect(survivors(children)).toEqual([]));
  });

  it('starts its database and its worker again when they are killed', async () => {
    for (const pid of childrenOf(server.pid)) process.kill(pid, 'SIGKILL');
    const [latecomer] = await eventually(() => classroom.enrol(1));
    expect((await eventually(() => classroom.setLever([latecomer]))).seats).toHaveLength(1);
  });

  it('is backed up while it serves, and restored to another PostgreSQL with the same gradebook', async () => {
    await classroom.submit(seats[1], seats[1].wrong);
    const saved = await varignon(['backup', scratch('term.gz'), '--data', scratch('data'), '--json']);
    const env = { DATABASE_URL: await freshDatabase({ migrated: false }) };
    const restored = await varignon(['restore', scratch('term.gz'), '--json'], { env });
    expect(JSON.parse(restored.stdout)).toEqual(JSON.parse(saved.stdout));

    const moved = await new Service(['serve', '--port', '0', '--no-worker'], { env }).start();
    const movedClassroom = await Classroom.open(moved.url);
    expect(await gradesFile(movedClassroom)).toBe(await gradesFile());
    expect((await movedClassroom.submit(seats[2], seats[2].right)).body.score).toBe(1);
  });

  it.each(['SIGINT', 'SIGTERM'] as const)('stops cleanly on %s', async (signal) => {
    const children = childrenOf(server.pid);
    expect(await server.stop(signal)).toBe(0);
    expect(survivors(children)).toEqual([]);
    expect(new Cluster(scratch('data')).lock()).toBeUndefined();
    if (signal === 'SIGINT') await restart();
  });

  it('is backed up while stopped, and restored to a new folder that a separate worker can join', async () => {
    expect((await varignon(['backup', scratch('cold.gz'), '--data', scratch('data')])).code).toBe(0);
    expect((await varignon(['restore', scratch('cold.gz'), '--data', scratch('copy')])).code).toBe(0);
    classroom.url = (await new Service([...serveFlags('copy'), '--no-worker']).start()).url;
    await new Service(['worker', '--data', scratch('copy')]).start();
    expect((await classroom.points(assignment))[seats[0].id]).toBe(10);
    expect((await classroom.setLever(seats)).seats).toHaveLength(3);
  });
});

it('is what `nest start` runs, with the flags that it is given', async () => {
  const { entryFile } = JSON.parse(readFileSync(packagePath('nest-cli.json'), 'utf8'));
  const launch = { script: packagePath('dist', `${entryFile}.js`), env: { DATABASE_URL: await freshDatabase() } };
  const port = await freePort();
  const server = await new Service(['--port', `${port}`], launch).start();
  expect((await request(`http://127.0.0.1:${port}`, 'GET', '/health')).status).toBe(200);
  expect(await server.stop()).toBe(0);
});

describe('a command that cannot start says why in a line', () => {
  const refusal = (cause: RegExp) => ({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(new RegExp(`^.*${cause.source}.*\n$`)),
  });

  it.each([
    [['serve'], { REDIS_URL: 'localhost' }, /REDIS_URL must be/],
    [['serve', '--demo', '--host', '0.0.0.0'], {}, /public address/],
    [['serve', '--demo'], { VARIGNON_PUBLIC_URL: 'https://statics.example.edu' }, /public address/],
    [['worker'], {}, /needs DATABASE_URL/],
    [['backup', 'term.gz'], {}, /no database in/],
  ])('%j with %j', async (args, env, cause) => {
    expect(await varignon([...args, '--data', scratch('unused')], { env })).toEqual(refusal(cause));
    expect(existsSync(scratch('unused'))).toBe(false);
  });

  it('when the database does not answer', async () => {
    const env = { DATABASE_URL: `postgresql://user:hunter2@127.0.0.1:${await freePort()}/x` };
    const result = await varignon(['serve'], { env });
    expect(result).toEqual(refusal(/Cannot connect.*ECONNREFUSED/));
    expect(result.stderr).not.toContain('hunter2');
  });

  it('when the port is taken', async () => {
    const port = await freePort();
    const squatter = createServer().listen(port, '127.0.0.1');
    await once(squatter, 'listening');
    const result = await varignon(['serve', '--port', `${port}`], { env: { DATABASE_URL: await freshDatabase() } });
    squatter.close();
    expect(result).toEqual(refusal(/the port is in use/));
  });
});
