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

it("draws a student's figure ahead of the authors' checks that are waiting", async () => {
  const source = fixture('cases/area-tee-section.yaml');
  const variant = await pool.run('drawVariant', source, { seed: '1' });
  const busy = new EnginePool({ script: await fromDesk('engine') });
  let checked = 0;
  const checks = Array.from({ length: 1000 }, () => busy.run('checkProblem', source).then(() => checked++, String));
  const refused = busy.run('checkProblem', source);
  await expect(refused).rejects.toMatchObject({ status: 503, code: 'overloaded' });

  expect((await busy.run('renderFigure', source, variant, 'en')).svg).toContain('<svg');
  expect(checked).toBeLessThan(500);
  await busy.onApplicationShutdown();
  await Promise.all(checks);
});

it('interrupts work that passes its time limit', async () => {
  const work = hurried.run('checkProblem', fixture('cases/formula-parallel-axis.yaml'));
  await expect(work).rejects.toMatchObject({ code: expect.stringMatching(/problem-too-heavy|overloaded/) });
});

it('blames the problem for a time-out only if it had the processor', () => {
  expect(outOfTime(29_000, 30_000)).toMatchObject({ status: 422, code: 'problem-too-heavy' });
  expect(outOfTime(2000, 30_000)).toMatchObject({ status: 503, options: { retryAfter: 2 } });
});
