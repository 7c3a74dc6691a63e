import { neverBelow, totalPoints } from './grade.js';
import { NO_ATTEMPTS, scoreOf } from './tally.js';

const items = [
  { id: 'a', points: 10 },
  { id: 'b', points: 3 },
];
const tally = (kept, deduction = 0) => ({ ...NO_ATTEMPTS, kept, deduction });
const override = (points) => ({ points, reason: 'Checked on paper' });

test('a grade is the sum of its items, free of binary noise', () => {
  expect(totalPoints(items, { tallies: { a: tally(0.7), b: tally(0.1) }, overrides: {} })).toBe(7.3);
});

test('thirds add up to a whole', () => {
  const tallies = { a: tally(1 / 3), b: tally(1 / 3), c: tally(1 / 3) };
  expect(
    totalPoints(
      ['a', 'b', 'c'].map((id) => ({ id, points: 10 })),
      { tallies, overrides: {} },
    ),
  ).toBe(10);
});

test('an override stands in for an item, or for the total', () => {
  const tallies = { a: tally(1), b: tally(1) };
  expect(totalPoints(items, { tallies, overrides: { a: override(0) } })).toBe(3);
  expect(totalPoints(items, { tallies, overrides: { a: override(0), total: override(12) } })).toBe(12);
});

test('deductions offset other items, but a grade is never negative', () => {
  expect(totalPoints(items, { tallies: { a: tally(1), b: tally(0, 1) }, overrides: {} })).toBe(7);
  expect(totalPoints(items, { tallies: { b: tally(0, 1) }, overrides: {} })).toBe(0);
});

test('neverBelow holds what would fall and lets the rest rise', () => {
  const { a, b } = neverBelow({ a: tally(1), b: tally(0) }, { a: tally(0.5), b: tally(1) });
  expect([scoreOf(a), scoreOf(b)]).toEqual([1, 1]);
});
