import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadProblem } from '../../src/engine/index.js';

const FOLDER = join(__dirname, '../../problems');
const TOPICS = ['centroid', 'friction', 'inertia', 'pulley', 'truss'];

const shelves = TOPICS.map((topic) => ({
  topic,
  entries: readdirSync(join(FOLDER, topic)).map((file) => ({
    name: `${topic}/${file}`,
    topic,
    problem: loadProblem(readFileSync(join(FOLDER, topic, file))),
  })),
}));
const all = shelves.flatMap(({ entries }) => entries);

test('the library has 100 problems with different titles, of which 20 differ in shape between students', () => {
  expect(all.length).toBeGreaterThanOrEqual(100);
  expect(new Set(all.map(({ problem }) => JSON.stringify(problem.title))).size).toBe(all.length);
  expect(all.filter(({ problem }) => !problem.onlyForm).length).toBeGreaterThanOrEqual(20);
});

test.each(shelves)('$topic has 15 problems, in both systems of units, from easy to hard', ({ entries }) => {
  expect(entries.length).toBeGreaterThanOrEqual(15);
  expect(entries.flatMap(({ problem }) => problem.tags)).toEqual(expect.arrayContaining(['si', 'us']));
  expect(new Set(entries.map(({ problem }) => problem.difficulty))).toEqual(new Set([1, 2, 3, 4, 5]));
});

test.each(all)('$name has its topic, and an example with its working', ({ topic, problem }) => {
  expect(problem.topic).toBe(topic);
  expect(problem.source).toMatch(/^examples:\n +# /m);
});
