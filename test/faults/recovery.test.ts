import { withConnection } from '../../src/server/infrastructure/database/connection.js';
import { eventually } from '../support/eventually.js';
import { request } from '../support/server/client.js';
import { useScratchFolder } from '../support/server/scratch-folder.js';
import { Classroom, LEVER, type Student } from '../support/system/classroom.js';
import { Crowd } from './crowd.js';
import { Stack, type Backend } from './stack.js';

const scratch = useScratchFolder();
const STUDENTS = 20;
const PROBLEMS = 10;

interface Scene {
  stack: Stack;
  crowd: Crowd;
  /** Publishes another assignment, so that variants are being made when the fault strikes. */
  publish: () => Promise<unknown>;
}

const killAndRestart = async (service) => {
  await service.stop('SIGKILL');
  await service.start();
};

const faults: Record<string, (scene: Scene) => Promise<unknown>> = {
  async 'the API is killed'({ stack, publish }) {
    await publish();
    await killAndRestart(stack.apis[0]);
  },

  async 'the worker is killed in the middle of a job'({ stack, publish }) {
    // The lock holds the job at its first write, so that the kill is sure to find it running.
    await withConnection(stack.postgres.url, async (client) => {
      await client.query('BEGIN; LOCK "Variant" IN SHARE MODE');
      await publish();
      const waiting = `SELECT FROM pg_locks WHERE relation = '"Variant"'::regclass AND NOT granted`;
      await eventually(async () => expect((await client.query(waiting)).rowCount).toBeGreaterThan(0));
      await stack.workers[0].stop('SIGKILL');
    });
    await stack.workers[0].start();
  },

  async 'PostgreSQL is killed'({ stack, crowd, publish }) {
    await publish();
    stack.killPostgres();
    await eventually(() => expect(crowd.refusals).not.toHaveLength(0));
  },
};

const redisFaults: typeof faults = {
  async 'Redis is stopped'({ stack, crowd, publish }) {
    await stack.withoutRedis(async () => {
      await publish();
      await crowd.progress();
    });
    expect(crowd.refusals).toEqual([]);
  },

  async 'Redis is flushed with jobs waiting'({ stack, crowd, publish }) {
    await stack.workers[0].stop();
    await publish();
    await crowd.progress();
    await stack.flushRedis();
    await stack.workers[0].start();
  },
};

describe.each<[Backend, typeof faults]>([
  ['postgres', faults],
  ['redis', { ...faults, ...redisFaults }],
])('under load, queueing on %s', (backend, backendFaults) => {
  const stack = new Stack(scratch(backend), backend);
  let classroom: Classroom;
  let students: Student[];
  const problemIds: string[] = [];
  const select = async (sql, ...values) =>
    (await withConnection(stack.postgres.url, (client) => client.query(sql, values))).rows;

  beforeAll(async () => {
    await stack.start({ settings: { VARIGNON_SUBMISSIONS_PER_MINUTE: '100000' } });
    classroom = await Classroom.open(stack.apis[0].url);
    students = await classroom.enrol(STUDENTS);
    while (problemIds.length < PROBLEMS) problemIds.push(await classroom.upload(LEVER));
  });
  afterAll(() => stack.stop());

  it.each(Object.keys(backendFaults))('nothing is lost or doubled when %s', async (fault) => {
    const { assignment, seats } = await classroom.setLever(students);
    const next = await classroom.assign(problemIds);
    const knowsAnswer = (seat) => seats.indexOf(seat) % 2 === 0;
    const crowd = new Crowd(classroom, seats, knowsAnswer);
    try {
      await crowd.progress();
      await backendFaults[fault]({ stack, crowd, publish: () => classroom.publish(next) });
      await crowd.progress();
    } finally {
      await crowd.leave();
    }

    expect(crowd.refusals.filter(({ status, retryAfter }) => status !== 503 || !retryAfter)).toEqual([]);
    expect((await request(classroom.url, 'GET', '/health')).status).toBe(200);

    for (const [variantId, acknowledged] of crowd.acknowledged) {
      const stored = await select('SELECT id FROM "Submission" WHERE "variantId" = $1 ORDER BY attempt', variantId);
      expect(stored.map(({ id }) => id)).toEqual(acknowledged);
    }
    const points = Object.fromEntries(seats.map((seat) => [seat.id, knowsAnswer(seat) ? 10 : 0]));
    expect(await classroom.points(assignment)).toEqual(points);

    // Read from the database, because a student's request for a variant would itself enqueue the lost job.
    const made = () =>
      select(
        'SELECT FROM "Variant" WHERE "itemId" = ANY($1)',
        next.items.map(({ id }) => id),
      );
    await eventually(async () => expect(await made()).toHaveLength(STUDENTS * PROBLEMS), { timeoutMs: 120_000 });
  });
});
