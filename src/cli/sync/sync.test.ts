import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderOf, lever } from '../../../test/support/bank.js';
import { createCourse, type TestCourse } from '../../../test/support/people.js';
import { useServer } from '../../../test/support/server.js';
import { pull } from '../commands/pull.js';
import { push } from '../commands/push.js';

const server = useServer({ worker: false });
let course: TestCourse;
let root: string;
let mine: string;
let yours: string;

beforeEach(async () => {
  course = await createCourse(server);
  process.env.VARIGNON_TOKEN = course.instructor.token;
  root = folderOf({
    'mine/a.yaml': lever('A'),
    'mine/semana 1/grúa.yaml': lever('B'),
    'mine/notes.txt': 'Not a problem.',
  });
  [mine, yours] = [join(root, 'mine'), join(root, 'yours')];
});
afterEach(() => rmSync(root, { recursive: true }));

/** Runs a command and returns its exit code and all that it printed, with paths relative to the root. */
async function run(command: typeof push, folder: string, options = {}) {
  const lines: string[] = [];
  const spies = (['log', 'error'] as const).map((name) =>
    jest.spyOn(console, name).mockImplementation((line) => lines.push(line)),
  );
  try {
    await command(folder, { url: server.url, course: course.id, ...options });
    return { code: process.exitCode ?? 0, lines: lines.map((line) => line.replaceAll(`${root}/`, '')) };
  } finally {
    process.exitCode = 0;
    for (const spy of spies) spy.mockRestore();
  }
}
const summary = async (...args: Parameters<typeof run>) => (await run(...args)).lines.at(-1);
const read = (folder: string, file = 'a.yaml') => readFileSync(join(folder, file), 'utf8');
const edit = (folder: string, text: string) => writeFileSync(join(folder, 'a.yaml'), text);

test('a folder goes to the server and comes back the same, with a line of progress for each file', async () => {
  expect(await run(push, mine)).toEqual({
    code: 0,
    lines: ['[1/2] mine/a.yaml: created, version 1', '[2/2] mine/semana 1/grúa.yaml: created, version 1', '2 created'],
  });
  expect(await summary(pull, yours)).toBe('2 created');
  expect([read(yours), read(yours, 'semana 1/grúa.yaml')]).toEqual([lever('A'), lever('B')]);

  edit(yours, `\uFEFF${lever('A').replaceAll('\n', '\r\n')}`);
  expect([await summary(push, yours), await summary(pull, yours)]).toEqual(['2 unchanged', '2 unchanged']);
});

test("an outdated file does not undo a colleague's change, and a pull does not undo one's own", async () => {
  await run(push, mine);
  await run(pull, yours);
  edit(yours, lever('Corrected'));
  expect(await summary(push, yours)).toBe('1 updated, 1 unchanged');

  expect(await run(push, mine)).toMatchObject({
    code: 1,
    lines: expect.arrayContaining([expect.stringMatching(/version 1, and the server has 2/)]),
  });
  expect(await summary(pull, mine)).toBe('1 updated, 1 unchanged');
  expect(read(mine)).toBe(lever('Corrected'));

  edit(mine, lever('Not pushed yet'));
  expect((await run(pull, mine)).code).toBe(1);
  expect(read(mine)).toBe(lever('Not pushed yet'));
  await run(pull, mine, { force: true });
  expect(read(mine)).toBe(lever('Corrected'));
});

test('a refused file is reported with its place, and stops no other', async () => {
  edit(mine, lever().replace('F * d', 'F * e'));
  const { code, lines } = await run(push, mine);
  expect(code).toBe(1);
  expect(lines).toContainEqual(expect.stringMatching(/^mine\/a\.yaml:8:\d+: /));
  expect(lines.at(-1)).toBe('1 refused, 1 created');
});

test('a deleted file is archived only with --prune, and a dry run changes nothing', async () => {
  await run(push, mine);
  rmSync(join(mine, 'a.yaml'));
  expect(await summary(push, mine)).toBe('1 unchanged, 1 only on the server');
  await run(push, mine, { prune: true, dryRun: true });
  expect(await summary(pull, yours, { dryRun: true })).toMatch(/^2 created/);
  expect(existsSync(yours)).toBe(false);

  await run(push, mine, { prune: true });
  expect(JSON.parse((await summary(pull, yours, { json: true }))!)).toMatchObject({
    ok: true,
    files: [{ action: 'created' }],
  });
});

test('a missing token, a wrong one and a wrong address each say so', async () => {
  await expect(run(pull, yours, { url: 'statics.example.edu' })).rejects.toMatchObject({ exitCode: 2 });
  process.env.VARIGNON_TOKEN = 'revoked';
  await expect(run(pull, yours)).rejects.toThrow(/token is unknown/);
  delete process.env.VARIGNON_TOKEN;
  await expect(run(push, mine)).rejects.toThrow(/Set VARIGNON_TOKEN/);
});
