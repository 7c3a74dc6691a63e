import { inOrder, meanShare } from './order.js';

const row = (name: string, points: number, hasWork = true) => ({
  name,
  points,
  grades: [{ assignmentId: 'a', points, maxPoints: 14, hasWork }],
});
const rows = [row('Ada', 0), row('Bo', 7), row('Cy', 0, false), row('Di', 7)];

test.each([
  ['name', 'descending', 'Di Cy Bo Ada'],
  ['a', 'ascending', 'Cy Ada Bo Di'],
  ['a', 'descending', 'Bo Di Ada Cy'],
  ['total', 'ascending', 'Ada Cy Bo Di'],
])('by %s, %s: %s', (column, direction, names) => {
  expect(
    inOrder(rows, { column, direction })
      .map(({ name }) => name)
      .join(' '),
  ).toBe(names);
});

test('a mean counts a zero, but not a student who has not started', () => {
  expect([meanShare(rows, 'a'), meanShare(rows, 'untouched')]).toEqual([1 / 3, undefined]);
});
