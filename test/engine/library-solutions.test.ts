import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { solutionFaults } from '../support/solutions.js';
import { drawVariant, loadProblem } from '../../src/engine/index.js';
import { instantiate } from '../../src/engine/problems/variants/instance.js';

const FOLDER = join(__dirname, '../../problems');
const files = ['centroid', 'inertia'].flatMap((topic) =>
  readdirSync(join(FOLDER, topic)).map((file) => `${topic}/${file}`),
);

test.each(files)('%s is worked soundly to its references', (file) => {
  const problem = loadProblem(readFileSync(join(FOLDER, file)));
  expect(solutionFaults(instantiate(problem, drawVariant(problem, { seed: '1' }).parameters))).toEqual([]);
});
