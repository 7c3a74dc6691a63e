import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { drawVariant, loadProblem } from '../../src/engine/index.js';
import { answersAt, caseNames, FIXTURES, loadCase, refusalOf } from '../support/problems.js';

const toFiveFigures = (expected, found) => {
  if (Array.isArray(expected)) return expected.map((item, index) => toFiveFigures(item, found[index]));
  return typeof expected === 'number' && Math.abs(found - expected) <= 1e-5 * Math.abs(expected) ? found : expected;
};

test('there are 40 cases', () => {
  expect(caseNames).toHaveLength(40);
});

test.each(caseNames)('%s gives its values to 1e-5', (name) => {
  const problem = loadCase(name);
  expect(problem.examples).not.toHaveLength(0);
  for (const example of problem.examples) {
    const found = answersAt(problem, example.set);
    for (const [answer, expected] of Object.entries(example.expect)) {
      expect([answer, found[answer]]).toEqual([answer, toFiveFigures(expected, found[answer])]);
    }
  }
});

test.each(readdirSync(join(FIXTURES, 'refusals')))('%s is refused with its place, its cause and a way out', (file) => {
  const source = readFileSync(join(FIXTURES, 'refusals', file), 'utf8');
  const [, pattern] = /must match: (.*)/.exec(source);
  const refusal = refusalOf(() => drawVariant(loadProblem(source), { seed: '1' }));
  expect(refusal).toMatch(new RegExp(pattern, 'i'));
  expect(refusal).toMatch(/^([6-9]|1\d):\d+: .+\. [A-Z].+[.?]$/);
});
