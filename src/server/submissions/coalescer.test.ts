import { setImmediate as nextTurn } from 'node:timers/promises';
import { Coalescer } from './coalescer.js';

test('calls that arrive during a batch share the next, and each gets its own output', async () => {
  const batches = [];
  let finishFirst;
  const firstMayFinish = new Promise((resolve) => (finishFirst = resolve));
  const doubler = new Coalescer(async (inputs) => {
    batches.push(inputs);
    await firstMayFinish;
    return (index) => 2 * inputs[index];
  });

  const outputs = [];
  for (const input of [1, 2, 3]) {
    outputs.push(doubler.run(input));
    await nextTurn();
  }
  finishFirst();

  expect(await Promise.all(outputs)).toEqual([2, 4, 6]);
  expect(batches).toEqual([[1], [2, 3]]);
});

test('an outage fails every caller after one try, and the next batch goes ahead', async () => {
  let tries = 0;
  const coalescer = new Coalescer(async (inputs) => {
    if (++tries === 1) throw Object.assign(new Error('The database is down'), { code: 'ECONNREFUSED' });
    return (index) => inputs[index];
  });

  const outcomes = await Promise.allSettled(Array.from({ length: 250 }, (_, index) => coalescer.run(index)));
  expect(outcomes.filter(({ status }) => status === 'rejected')).toHaveLength(250);
  expect(await coalescer.run('later')).toBe('later');
});

test('an input that the database refuses fails alone', async () => {
  const coalescer = new Coalescer(async (inputs) => {
    if (inputs.includes('bad')) throw new Error('refused');
    return (index) => inputs[index];
  });

  const outputs = ['a', 'b', 'bad', 'c', 'd'].map((input) => coalescer.run(input).catch(({ message }) => message));
  expect(await Promise.all(outputs)).toEqual(['a', 'b', 'refused', 'c', 'd']);
});
