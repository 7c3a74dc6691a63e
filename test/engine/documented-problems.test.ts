import Ajv from 'ajv';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { checkProblem, formatIssue, loadProblem, problemJsonSchema } from '../../src/engine/index.js';
import { caseNames, caseSource, instanceAt } from '../support/problems.js';
import { solutionFaults } from '../support/solutions.js';

const ROOT = join(__dirname, '../..');
const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => join(folder, file));

const documented = ['README.md', ...filesIn('docs', '.md')].flatMap((page) =>
  Array.from(read(page).matchAll(/```yaml\n(format: 1\n.*?)```/gs), ([, source], index) => [
    `${page} #${index + 1}`,
    source,
  ]),
);

test.each(documented)('%s passes its own examples, with no warning and a sound solution', (_, source) => {
  const problem = loadProblem(source);
  const { errors, warnings, examples } = checkProblem(problem);
  expect([...errors, ...warnings].map(formatIssue)).toEqual([]);
  expect(examples).toBeGreaterThan(0);
  expect(solutionFaults(instanceAt(problem))).toEqual([]);
});

describe('the JSON Schema', () => {
  const validate = new Ajv({ strict: false, code: { optimize: false }, inlineRefs: false }).compile(
    problemJsonSchema(),
  );

  test('accepts every problem that loads', () => {
    const library = filesIn('problems', '.yaml').map((file) => [file, read(file)]);
    const problems = [...documented, ...library, ...caseNames.map((name) => [name, caseSource(name)])];
    expect(problems.filter(([, source]) => !validate(parse(source))).map(([name]) => name)).toEqual([]);
  });

  test.each([
    ['a misspelt key', 'width', 'widht'],
    ['an unknown shape', 'shape: sector', 'shape: wedge'],
    ['a missing title', 'title:', '# title:'],
    ['a range with no step', 'step: 10,', ''],
  ])('rejects %s', (_, right, wrong) => {
    expect(validate(parse(caseSource('area-notched-plate').replace(right, wrong)))).toBe(false);
  });
});
