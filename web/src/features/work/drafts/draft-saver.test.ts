import { DraftSaver } from './draft-saver.js';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

/** A server whose every save takes the next of `delays`, or fails where that is an error. */
function arrange(...delays: (number | Error)[]) {
  const world = { received: [] as string[], kept: undefined as unknown };
  const saver = new DraftSaver({
    send: async ({ x }) => {
      const delay = delays.shift() ?? 0;
      if (delay instanceof Error) throw delay;
      await new Promise((resolve) => setTimeout(resolve, delay));
      return world.received.push(x);
    },
    keep: (draft) => (world.kept = draft),
    mayRetry: (error) => (error as Error).message === 'offline',
  });
  return { world, saver };
}

test('each keystroke is kept at once, and only the last of a burst is sent', async () => {
  const { world, saver } = arrange();
  for (const x of ['1', '12', '125']) saver.edit({ x }, 7);
  expect(world.kept).toEqual({ answers: { x: '125' }, at: 7, isSaved: false });
  await jest.runAllTimersAsync();
  expect(world).toMatchObject({ received: ['125'], kept: { isSaved: true } });
  expect(saver.state.get()).toBe('saved');
});

test('a slow save is not overtaken, and does not count for what was typed after it', async () => {
  const { world, saver } = arrange(5000, 1000);
  saver.edit({ x: 'old' }, 1);
  await jest.advanceTimersByTimeAsync(1000);
  saver.edit({ x: 'new' }, 2);
  await jest.advanceTimersByTimeAsync(4500);
  expect(world).toMatchObject({ received: ['old'], kept: { answers: { x: 'new' }, isSaved: false } });
  await jest.runAllTimersAsync();
  expect(world.received).toEqual(['old', 'new']);
});

test('it tries until the connection returns', async () => {
  const { world, saver } = arrange(new Error('offline'), new Error('offline'));
  saver.edit({ x: '1' }, 1);
  await jest.advanceTimersByTimeAsync(1000);
  expect(saver.state.get()).toBe('unsent');
  await jest.runAllTimersAsync();
  expect(world.received).toEqual(['1']);
});

test('a refusal is not repeated, and the text stays on the device', async () => {
  const { world, saver } = arrange(new Error('closed'));
  saver.edit({ x: '1' }, 1);
  await jest.runAllTimersAsync();
  expect(world).toMatchObject({ received: [], kept: { answers: { x: '1' }, isSaved: false } });
});
