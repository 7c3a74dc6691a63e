import { withConnection } from '../../src/server/infrastructure/database/connection.js';
import { eventually } from '../support/eventually.js';
import { connect, LOOPBACK, type Tool } from '../support/lms/scenario.js';
import { TestLms } from '../support/lms/test-lms.js';
import { request } from '../support/server/client.js';
import { useScratchFolder } from '../support/server/scratch-folder.js';
import { Classroom, LEVER } from '../support/system/classroom.js';
import { ADMIN_TOKEN } from '../support/system/process.js';
import { Crowd, PATIENCE } from './crowd.js';
import { classFromLms } from './lms-class.js';
import { Stack, type Backend } from './stack.js';

const scratch = useScratchFolder();
const STUDENTS = 20;
const PROBLEMS = 10;

interface Scene {
  stack: Stack;
  crowd: Crowd;
  lms: TestLms;
  /** Publishes another assignment, so that variants are being made when the fault strikes. */
  publish: () => Promise<unknown>;
}

const faults: Record<string, (scene: Scene) => Promise<unknown>> = {
  async 'the API is killed'({ stack, publish }) {
    await publish();
    await stack.apis[0].stop('SIGKILL');
    await stack.apis[0].start();
  },

  async 'the worker is killed while it makes variants and sends a grade'({ stack, lms, publish }) {
    // The LMS takes a grade, and its reply never reaches the worker.
    await new Promise<void>((resolve) => (lms.after = ({ kind }) => kind === 'score' && new Promise(() => resolve())));
    // The lock holds the job at its first write, so that the kill is sure to find it running.
    await withConnection(stack.postgres.url, async (client) => {
      await client.query('BEGIN; LOCK "Variant" IN SHARE MODE');
      await publish();
      const waiting = `SELECT FROM pg_locks WHERE relation = '"Variant"'::regclass AND NOT granted`;
      await eventually(async () => expect((await client.query(waiting)).rowCount).toBeGreaterThan(0));
      await stack.workers[0].stop('SIGKILL');
    });
    lms.after = undefined;
    await stack.workers[0].start();
  },

  async 'PostgreSQL is killed'({ stack, crowd, publish }) {
    await publish();
    stack.killPostgres();
    await eventually(() => expect(crowd.refusals).not.toHaveLength(0));
  },
};

/** These would go the same way on Redis. */
const postgresFaults: typeof faults = {
  async 'the API is told to stop'({ stack, publish }) {
    await publish();
    expect(await stack.apis[0].stop('SIGTERM')).toBe(0);
    await stack.apis[0].start();
  },

  async 'PostgreSQL stops answering'({ stack, crowd, publish }) {
    await publish();
    await stack.withPostgresFrozen(() => eventually(() => expect(crowd.refusals).not.toHaveLength(0)));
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
  ['postgres', { ...faults, ...postgresFaults }],
  ['redis', { ...faults, ...redisFaults }],
])('under load, queueing on %s', (backend, backendFaults) => {
  const stack = new Stack(scratch(backend), backend);
  let classroom: Classroom;
  let tool: Tool;
  const lms = new TestLms('moodle');
  const problemIds: string[] = [];
  const select = async (sql, ...values) =>
    (await withConnection(stack.postgres.url, (client) => client.query(sql, values))).rows;

  beforeAll(async () => {
    await stack.start({ settings: { ...LOOPBACK.env, VARIGNON_SUBMISSIONS_PER_MINUTE: '100000' } });
    classroom = await Classroom.open(stack.apis[0].url);
    tool = { url: classroom.url, adminToken: ADMIN_TOKEN };
    await connect(tool, await lms.start());
    await classroom.enrol(STUDENTS);
    while (problemIds.length < PROBLEMS) problemIds.push(await classroom.upload(LEVER));
  });
  afterAll(() => Promise.all([stack.stop(), lms.stop()]));

  it.each(Object.keys(backendFaults))('nothing is lost or doubled when %s', async (fault) => {
    const { assignment, activity, seats } = await classFromLms(tool, lms);
    const next = await classroom.assign(problemIds);
    const crowd = new Crowd(classroom, seats);
    try {
      await crowd.progress();
      await backendFaults[fault]({ stack, crowd, lms, publish: () => classroom.publish(next) });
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
    const points = Object.fromEntries(seats.map((seat) => [seat.id, seat.points]));
    expect(await classroom.points(assignment)).toEqual(points);

    // Read from the database, because a student's request for a variant would itself enqueue the lost job.
    const made = () =>
      select(
        'SELECT FROM "Variant" WHERE "itemId" = ANY($1)',
        next.items.map(({ id }) => id),
      );
    await eventually(async () => expect(await made()).toHaveLength(STUDENTS * PROBLEMS), PATIENCE);

    // The LMS may pass through the right grades on its way to others, so nothing may still be owed to it.
    const owed = `SELECT FROM "OutboxEvent" UNION ALL SELECT FROM "LtiScore" WHERE state = 'waiting'`;
    await eventually(async () => expect(await select(owed)).toEqual([]), PATIENCE);
    expect(Object.fromEntries(seats.map(({ id, user }) => [id, lms.gradeOf(activity, user)]))).toEqual(points);
  });
});
