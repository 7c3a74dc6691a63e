import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadProblem } from '../../src/engine/problems/load.js';
import { ProblemError } from '../../src/engine/problems/problem-error.js';
import { draw } from '../../src/engine/problems/variants/draw.js';
import { instantiate } from '../../src/engine/problems/variants/instance.js';

export const FIXTURES = join(__dirname, '../fixtures');

export const caseNames = readdirSync(join(FIXTURES, 'cases')).map((file) => file.replace('.yaml', ''));

export const casePath = (name) => join(FIXTURES, 'cases', `${name}.yaml`);

export const caseSource = (name) => readFileSync(casePath(name), 'utf8');

export const loadCase = (name) => loadProblem(caseSource(name));

/** A problem from only the keys that a test cares about, as an object or as YAML. */
export function problemWith(keys) {
  if (typeof keys === 'string') return loadProblem(`format: 1\ntitle: Test\nstatement: Find it.\n${keys}`);
  return loadProblem(JSON.stringify({ format: 1, title: 'Test', statement: 'Find it.', ...keys }, null, 1));
}

export const variantAt = (problem, set = {}, seed = '1') => draw(problem, { seed, set });

export const instanceAt = (problem, set = {}, seed = '1') =>
  instantiate(problem, variantAt(problem, set, seed).parameters);

/** Each answer's reference value, by name. */
export function answersAt(problem, set = {}) {
  const { references } = variantAt(problem, set);
  return Object.fromEntries(Object.entries(references).map(([name, { value }]) => [name, value]));
}

/** The `line:column: cause` with which `work` is refused. */
export function refusalOf(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof ProblemError) return error.message;
    throw error;
  }
  throw new Error('It was not refused.');
}
