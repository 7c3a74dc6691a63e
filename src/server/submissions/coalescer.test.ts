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

test('a batch that fails fails its callers, and the next goes ahead', async () => {
  const coalescer = new Coalescer(async (inputs) => {
    if (inputs.includes('down')) throw new Error('The database is down');
    return (index) => inputs[index];
  });

  const outcomes = await Promise.allSettled([coalescer.run('down'), coalescer.run('bystander')]);
  expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'rejected']);
  expect(await coalescer.run('later')).toBe('later');
});
