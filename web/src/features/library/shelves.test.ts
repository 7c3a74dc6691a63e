import { toShelves } from './shelves.js';

test('topics keep the order of the course, unknown ones follow, and the easiest problem comes first', () => {
  const entries = [
    { topic: 'beams', difficulty: 1 },
    { topic: 'friction', difficulty: 4 },
    { topic: 'truss', difficulty: 3 },
    { topic: 'friction', difficulty: 2 },
  ];
  const shelves = toShelves(entries, ['centroid', 'truss', 'friction']);
  expect(shelves.map(({ topic, entries }) => [topic, ...entries.map(({ difficulty }) => difficulty)])).toEqual([
    ['truss', 3],
    ['friction', 2, 4],
    ['beams', 1],
  ]);
});
