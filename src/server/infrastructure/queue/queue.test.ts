import { Injectable, Module } from '@nestjs/common';
import { eventually } from '../../../../test/support/eventually.js';
import { useServer } from '../../../../test/support/server.js';
import { Processes, Sweeps } from './decorators.js';
import { Jobs } from './jobs.js';
import { defineQueue } from './queue.js';

const chores = defineQueue<{ name: string }>('chores');
const started: string[] = [];
const owed = new Set<string>();
let release: () => void;

@Injectable()
class Chores {
  constructor(private readonly jobs: Jobs) {}

  @Processes(chores, { concurrency: 2 })
  async run({ name }: { name: string }) {
    started.push(name);
    owed.delete(name);
    if (name === 'slow') await new Promise<void>((resolve) => (release = resolve));
    if (name === 'flaky' && started.length === 1) throw new Error('thrown on purpose');
  }

  @Sweeps({ everyMs: 50 })
  sweep() {
    for (const name of owed) this.jobs.enqueue(chores, { name }, { key: name });
  }
}

@Module({ providers: [Chores] })
class ChoresModule {}

const server = useServer({ apiModules: [], workerModules: [ChoresModule] });
const enqueue = (name, key?) => server.get(Jobs).enqueue(chores, { name }, { key });
const counts = async () => (await server.get(Jobs).states()).find(({ name }) => name === 'chores').counts;
const idle = () => eventually(async () => expect(await counts()).toMatchObject({ waiting: 0, active: 0, delayed: 0 }));

beforeEach(async () => {
  await idle();
  started.length = 0;
});

it('keeps jobs until a worker starts, one for each key', async () => {
  await server.stopWorker();
  enqueue('first', 'course:1');
  enqueue('dropped', 'course:1');
  await eventually(async () => expect((await counts()).waiting).toBe(1));
  enqueue('dropped', 'course:1');
  enqueue('second');
  await eventually(async () => expect((await counts()).waiting).toBe(2));
  await server.startWorker();
  await idle();
  expect(started.sort()).toEqual(['first', 'second']);
});

it('runs a job that was added while its key was running, afterwards', async () => {
  enqueue('slow', 'same');
  await eventually(() => expect(started).toEqual(['slow']));
  enqueue('after', 'same');
  enqueue('other');
  await eventually(() => expect(started).toEqual(['slow', 'other']));
  release();
  await eventually(() => expect(started).toEqual(['slow', 'other', 'after']));
});

it('tries a failed job again', async () => {
  enqueue('flaky');
  await eventually(() => expect(started).toEqual(['flaky', 'flaky']));
});

it('finds by its sweep the work that was never enqueued', async () => {
  owed.add('forgotten');
  await eventually(() => expect(started).toContain('forgotten'));
});

it('works once its tables answer, though they did not when the worker started', async () => {
  await server.stopWorker();
  await server.pool.query('ALTER SCHEMA bullmq RENAME TO away');
  await server.startWorker();
  owed.add('late');
  await server.pool.query('SELECT pg_sleep(0.3)');
  await server.pool.query('ALTER SCHEMA away RENAME TO bullmq');
  await eventually(() => expect(started).toContain('late'));
});
