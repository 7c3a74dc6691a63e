import { planItems } from './item-plan.js';

const existing = [
  { id: 'single', pool: 0, problemIds: ['a'] },
  { id: 'first draw', pool: 1, problemIds: ['b', 'c', 'd'] },
  { id: 'second draw', pool: 1, problemIds: ['b', 'c', 'd'] },
];
const plan = (...wanted) => planItems(wanted, existing).map(({ id = 'new', pool }) => `${id} in ${pool}`);

test('items stay through a change of order, and a pool grows or shrinks at its end', () => {
  expect(plan({ problemIds: ['d', 'c', 'b'], draw: 3 }, { problemId: 'a' })).toEqual([
    'first draw in 1',
    'second draw in 1',
    'new in 1',
    'single in 0',
  ]);
  expect(plan({ problemIds: ['b', 'c', 'd'] })).toEqual(['first draw in 1']);
});

test('a problem set a second time, or a pool with other problems, is a new item', () => {
  expect(plan({ problemId: 'a' }, { problemId: 'a' }, { problemIds: ['b', 'c'] })).toEqual([
    'single in 0',
    'new in 2',
    'new in 3',
  ]);
});
