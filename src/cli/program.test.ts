import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { casePath, caseSource, FIXTURES } from '../../test/support/problems.js';
import { runCommand } from '../../test/support/run-command.js';

const plate = casePath('area-notched-plate');
const set = ['--set', 'b=200', '--set', 'h=280', '--set', 'r=100'];
const folder = mkdtempSync(join(tmpdir(), 'varignon-cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

const json = async (...args) => JSON.parse((await runCommand(...args, '--json')).out);

test('solve prints the parameters and answers in their own units', async () => {
  const area = 200 * 280 - 5000 * Math.PI;
  expect(await json('solve', plate, '--seed', '7', ...set)).toEqual({
    seed: '7',
    parameters: { b: 200, h: 280, r: 100 },
    answers: {
      A: { value: expect.closeTo(area / 100, 8), unit: 'cm^2' },
      xbar: { value: expect.closeTo((5_600_000 - 2e6 / 3) / area, 8), unit: 'mm' },
      ybar: { value: 140, unit: 'mm' },
    },
  });
  expect((await runCommand('solve', plate, ...set)).out).toMatch(/A plate 200 mm wide.*xbar +122\.4 mm/s);
});

test('grade marks the variant that solve drew, and exits 0 whatever the marks', async () => {
  const { answers } = await json('solve', plate, '--seed', 'x');
  const typed = ['--answer', `xbar=x = ${answers.xbar.value / 1000} m`, '--answer', 'A=3 kg'];
  const { code, out } = await runCommand('grade', plate, '--seed', 'x', ...typed, '--json');
  expect(code).toBe(0);
  expect(JSON.parse(out)).toMatchObject({
    score: expect.closeTo(1 / 3, 10),
    answers: {
      xbar: { status: 'correct', credit: 1, diagnosis: null },
      A: { status: 'invalid' },
      ybar: { status: 'blank' },
    },
  });
});

test('grade reads numbers as the locale writes them', async () => {
  const status = async (locale) =>
    (await json('grade', plate, ...set, '--locale', locale, '--answer', 'xbar=122,439')).answers.xbar.status;
  expect([await status('es_ES.UTF-8'), await status('en')]).toEqual(['correct', 'incorrect']);
});

test('check goes through a folder, and fails if any file does', async () => {
  writeFileSync(join(folder, 'good.yml'), caseSource('area-notched-plate'));
  expect(await runCommand('check', folder)).toMatchObject({
    code: 0,
    out: expect.stringContaining('243 distinct variants'),
  });
  writeFileSync(join(folder, 'bad.yaml'), caseSource('area-notched-plate').replace('122.439', '100'));
  const { code, out, error } = await runCommand('check', folder, '--json');
  expect(code).toBe(1);
  expect(error).toMatch(/bad\.yaml:22:\d+: the example expects xbar to be 100/);
  expect(JSON.parse(out).files.map(({ ok }) => ok)).toEqual([false, true]);
});

test('a warning fails only a strict check', async () => {
  const file = casePath('area-link-plate');
  expect([(await runCommand('check', file)).code, (await runCommand('check', file, '--strict')).code]).toEqual([0, 1]);
});

test.each([
  [
    ['solve', join(FIXTURES, 'refusals/misspelt-field.yaml')],
    1,
    /^\S+misspelt-field\.yaml:7:47: unknown key widht\. Did you mean width\?\n$/,
  ],
  [['solve', join(folder, 'absent.yaml')], 1, /no such file/],
  [['solve', folder], 1, /this is a folder/],
  [['solve', plate, '--set', 'r=500'], 1, /:\d+:\d+: .*hole/],
  [['solve', plate, '--set', 'rr=5'], 1, /unknown parameter rr/],
  [['solve', plate, '--set', 'r'], 2, /name=value/],
  [['grade', plate, '--answer', 'xbra=1'], 2, /Did you mean xbar\?/],
  [['solve'], 2, /missing required argument/],
  [['slove', plate], 2, /Did you mean solve\?/],
  [['serve', '--port', 'http'], 2, /0 to 65535/],
  [[], 2, /Usage/],
])('%j exits %d with the cause on standard error', async (args, code, pattern) => {
  expect(await runCommand(...args)).toEqual({ code, out: '', error: expect.stringMatching(pattern) });
});

test('render prints the figure, or the page with or without its solution', async () => {
  const printed = async (...args) => (await runCommand('render', plate, ...set, ...args)).out;
  expect(await printed('--format', 'svg')).toMatch(/^<svg.*200 mm.*<\/svg>\s*$/s);
  expect(await printed('--format', 'html')).not.toContain('122.4');
  expect(await printed('--format', 'html', '--solution')).toContain('122.4');
});

test('a problem with no figure renders an empty picture, and says so', async () => {
  expect(await runCommand('render', casePath('formula-parallel-axis'), '--format', 'svg')).toMatchObject({
    code: 0,
    out: expect.stringMatching(/^<svg[^>]*><\/svg>\s*$/),
    error: expect.stringMatching(/no figure/),
  });
});

test('new copies a library problem that then solves, and overwrites nothing', async () => {
  const file = join(folder, 'mine.yaml');
  expect((await json('new')).items).toContainEqual(expect.objectContaining({ name: 'truss/pratt-section' }));
  expect((await runCommand('new', 'pratt-section', file)).code).toBe(0);
  expect((await runCommand('solve', file)).code).toBe(0);
  expect(await runCommand('new', 'pratt-section', file)).toMatchObject({
    code: 1,
    error: expect.stringMatching(/exists/),
  });
  expect((await runCommand('new', 'truss/prat-section')).error).toContain('Did you mean truss/pratt-section?');
});

test.each(['truss/prat', 'Pratt', 'truss'])('new offers the problems whose names hold %s', async (part) => {
  const offered = (await runCommand('new', part)).error.match(/\w+\/[\w-]+/g);
  expect(offered.filter((name) => !name.includes(part.toLowerCase()))).toEqual([]);
  expect(offered.length).toBeGreaterThan(1);
});
