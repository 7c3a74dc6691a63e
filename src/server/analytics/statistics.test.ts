import { chanceOfSoFew, Correlation, median, tenths } from './statistics.js';

function correlate(xs, ys) {
  const correlation = new Correlation();
  xs.forEach((x, index) => correlation.add(x, ys[index]));
  return correlation.value;
}

test('correlation', () => {
  expect(correlate([1, 2, 3, 4, 5], [9, 7, 5, 3, 1])).toBeCloseTo(-1, 12);
  // About the means, Σxy is 8, and Σx² and Σy² are 10.
  expect(correlate([1, 2, 3, 4, 5], [2, 1, 4, 3, 5])).toBeCloseTo(0.8, 12);
  expect(correlate([1, 1, 1, 1, 1], [2, 1, 4, 3, 5])).toBeNull();
  expect(correlate([1, 2], [1, 2])).toBeNull();
});

test.each([
  [0, 1 / 70],
  [1, 17 / 70],
  [4, 1],
])('picking four of eight, of which four succeed, gives at most %d with chance %d', (successes, chance) => {
  expect(chanceOfSoFew({ count: 4, successes }, { count: 8, successes: 4 })).toBeCloseTo(chance, 12);
});

test('the exact test holds up in a large class', () => {
  // By symmetry, fewer than half of an odd-sized group succeed half of the time.
  expect(chanceOfSoFew({ count: 4001, successes: 2000 }, { count: 10_000, successes: 5000 })).toBeCloseTo(0.5, 6);
});

test('median', () => {
  expect([[], [10, 2, 3], [10, 2, 3, 1]].map(median)).toEqual([null, 3, 2.5]);
});

test('tenths begin at their lower edge, and the last takes full marks and more', () => {
  expect(tenths([0, 0.29, 0.3, 2.1, 3, 4], 3)).toEqual([2, 1, 0, 0, 0, 0, 0, 1, 0, 2]);
});
