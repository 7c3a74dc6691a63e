import { readFileSync } from 'node:fs';
import { fromDesk } from '../../../../test/support/server/desk.js';
import { ProblemError } from '../../../engine/index.js';
import { packagePath } from '../package-files.js';
import { EnginePool, outOfTime } from './engine-pool.js';

const fixture = (path) => readFileSync(packagePath('test', 'fixtures', path), 'utf8');
let pool: EnginePool, hurried: EnginePool;

beforeAll(async () => {
  const script = await fromDesk('engine');
  pool = new EnginePool({ script });
  hurried = new EnginePool({ script, limitMs: 1 });
});
afterAll(() => Promise.all([pool.onApplicationShutdown(), hurried.onApplicationShutdown()]));

it('solves a problem in another process', async () => {
  const source = `
    format: 1
    title: Lever
    statement: Find the moment.
    answers: { M: { value: 3 N * 2 m, unit: N·m } }`;
  const { references } = await pool.run('drawVariant', source, { seed: '1' });
  expect(references.M.value).toBeCloseTo(6);
});

it('throws a refusal as the engine does, with its place', async () => {
  const refusal = await pool.run('checkProblem', fixture('refusals/misspelt-field.yaml')).catch((error) => error);
  expect(refusal).toBeInstanceOf(ProblemError);
  expect(refusal.issues[0].line).toBeGreaterThan(1);
});

it('interrupts work that passes its time limit', async () => {
  const work = hurried.run('checkProblem', fixture('cases/formula-parallel-axis.yaml'));
  await expect(work).rejects.toMatchObject({ code: expect.stringMatching(/problem-too-heavy|overloaded/) });
});

it('blames the problem for a time-out only if it had the processor', () => {
  expect(outOfTime(29_000, 30_000)).toMatchObject({ status: 422, code: 'problem-too-heavy' });
  expect(outOfTime(2000, 30_000)).toMatchObject({ status: 503, options: { retryAfter: 2 } });
});
