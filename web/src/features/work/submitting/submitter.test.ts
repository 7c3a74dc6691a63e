import { ApiError } from '../../../api/api-error.js';
import { Submitter, type Parcel } from './submitter.js';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const MINUTE = 60_000;

/** A server that fails while `failure` is set. */
function arrange(failure?: Error) {
  const world = {
    failure,
    keys: [] as string[],
    attempts: [] as { attempt: number; typed: Parcel['answers'] }[],
    kept: undefined as Parcel | undefined,
    draft: { x: '0' },
    redrafted: [] as Parcel['answers'][],
  };
  const unlessFailing = <Reply>(reply: () => Reply) =>
    world.failure ? Promise.reject(world.failure) : Promise.resolve(reply());
  const submitter = new Submitter({
    send: ({ answers, key }) => {
      world.keys.push(key);
      return unlessFailing(() => {
        world.attempts.push({ attempt: world.attempts.length + 1, typed: answers });
        return world.attempts.at(-1)!;
      });
    },
    history: () => unlessFailing(() => world.attempts),
    keep: (parcel) => (world.kept = parcel),
    draft: () => world.draft,
    redraft: (answers) => world.redrafted.push(answers),
    refresh: () => Promise.resolve(),
  });
  async function recover() {
    world.failure = undefined;
    await jest.runAllTimersAsync();
    return submitter.progress.get();
  }
  return { world, submitter, recover };
}

test.each([
  ['no reply', new ApiError(0)],
  ["a proxy's 502", new ApiError(502)],
  ['503', new ApiError(503, { code: 'overloaded' })],
  ['an ended session', new ApiError(401, { code: 'unauthenticated' })],
])('it outlasts an hour of %s, under one key', async (_, failure) => {
  const { world, submitter, recover } = arrange(failure);
  void submitter.submit({ x: '1' }, 0);
  await jest.advanceTimersByTimeAsync(60 * MINUTE);
  expect([submitter.progress.get().step, world.kept?.answers]).toEqual(['waiting', { x: '1' }]);

  expect(await recover()).toMatchObject({ step: 'received', receipt: { attempt: 1, typed: { x: '1' } } });
  expect([new Set(world.keys).size, world.kept]).toEqual([1, undefined]);
});

test('it waits as long as the server asks', async () => {
  const { world, submitter } = arrange(new ApiError(503, {}, 10));
  void submitter.submit({ x: '1' }, 0);
  await jest.advanceTimersByTimeAsync(9999);
  expect(world.keys).toHaveLength(1);
  await jest.advanceTimersByTimeAsync(5000);
  expect(world.keys).toHaveLength(2);
});

test('a second press while it waits is no second attempt', async () => {
  const { world, submitter, recover } = arrange(new ApiError(0));
  void submitter.submit({ x: '1' }, 0);
  void submitter.submit({ x: '1' }, 0);
  await recover();
  expect(world.attempts).toHaveLength(1);
});

test.each([
  ['what was typed while it waited is saved again after it', { x: '2' }, [{ x: '2' }]],
  ['an older draft on this device is not', { x: '0' }, []],
])('%s', async (_, draft, redrafted) => {
  const { world, submitter, recover } = arrange(new ApiError(0));
  void submitter.submit({ x: '1' }, 0);
  world.draft = draft;
  await recover();
  expect(world.redrafted).toEqual(redrafted);
});

test('a failure of the server is not repeated, and only the same answers go again under its key', async () => {
  const { world, submitter } = arrange(new ApiError(500));
  for (const x of ['1', '1', '2']) await submitter.submit({ x }, 0);
  expect([submitter.progress.get().step, world.kept]).toEqual(['refused', undefined]);
  expect(world.keys.map((key) => key === world.keys[0])).toEqual([true, true, false]);
});

test.each([
  ['other answers', '2', 'overtaken'],
  ['the same answers', '1', 'received'],
])('it uses no attempt once %s have been submitted on another device', async (_, x, step) => {
  const { world, submitter, recover } = arrange(new ApiError(0));
  void submitter.submit({ x: '1' }, 0);
  await jest.advanceTimersByTimeAsync(5 * MINUTE);
  world.attempts.push({ attempt: 1, typed: { x } });
  expect([(await recover()).step, world.attempts.length]).toEqual([step, 1]);
});
