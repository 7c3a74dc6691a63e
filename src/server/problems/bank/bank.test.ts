import { readdirSync } from 'node:fs';
import { parse } from 'yaml';
import { fixtureText, lever } from '../../../../test/support/bank.js';
import { createCourse, type TestCourse } from '../../../../test/support/people.js';
import { useServer } from '../../../../test/support/server.js';
import { packagePath } from '../../infrastructure/package-files.js';
import { copyProblems } from '../problem-store.js';

const server = useServer({ worker: false });
let course: TestCourse;

beforeEach(async () => {
  course = await createCourse(server);
});

const call = (method: string, path: string, body?: unknown, type?: string) =>
  server.request(method, path, { token: course.instructor.token, body, headers: type ? { 'content-type': type } : {} });
const upload = (file: string | Buffer, query = '', type = 'application/yaml') =>
  call('POST', `/courses/${course.id}/problems${query}`, file, type);
const titles = async (query = '') =>
  (await call('GET', `/courses/${course.id}/problems?${query}`)).body.items.map(({ title }) => title);

describe('saving', () => {
  it('returns the version and the sweep of its variants', async () => {
    expect(await upload(lever('Lever', 'topic: Moments\ndifficulty: 2'))).toMatchObject({
      status: 201,
      body: {
        version: 1,
        path: 'moments/lever.yaml',
        difficulty: 2,
        sweep: { distinct: 9 * 3, exhaustive: true, answers: { M: { min: 10 * 2, max: 90 * 5 } } },
      },
    });
  });

  it('keeps a problem that only draws a warning', async () => {
    const { status, body } = await upload(lever().replace('  d: {', '  spare: { oneOf: [1, 2] }\n  d: {'));
    expect(status).toBe(201);
    expect(body.warnings).toContainEqual(
      expect.objectContaining({ line: 5, message: expect.stringContaining('spare') }),
    );
  });

  it('stores a file from Notepad as the same text as a clean one', async () => {
    const source = lever('Palanca de Arquímedes');
    const { id } = (await upload(Buffer.from(`\uFEFF${source.replaceAll('\n', '\r\n')}`, 'utf16le'))).body;
    expect((await call('GET', `/problems/${id}`)).body).toMatchObject({ source, title: 'Palanca de Arquímedes' });
  });

  it.each(readdirSync(packagePath('test', 'fixtures', 'refusals')))(
    'refuses %s with its place, and stores nothing',
    async (file) => {
      const { status, body } = await upload(fixtureText(`refusals/${file.replace('.yaml', '')}`));
      expect({ status, code: body.code }).toEqual({ status: 422, code: 'problem-refused' });
      const [{ line, column, message }] = body.errors;
      expect(line).toBeGreaterThan(1);
      expect(body.detail).toContain(`${line}:${column}: ${message}`);
      expect(await titles()).toEqual([]);
    },
  );

  it('refuses a problem whose own example fails', async () => {
    const { body } = await upload(lever('Lever', 'examples:\n  - { set: { F: 10, d: 2 }, expect: { M: 25 } }'));
    expect(body.errors).toMatchObject([{ line: 10, path: 'examples[0].expect.M' }]);
  });

  it('places a fault in JSON where it stands in the text that was sent', async () => {
    const json = `\n\n${JSON.stringify(parse(lever()), null, 8)}`;
    const lineOf = (text: string) => json.split('\n').findIndex((line) => line.includes(text)) + 1;
    const errorsIn = async (text: string) => (await upload(text, '', 'application/json')).body.errors;
    expect(await errorsIn(json)).toBeUndefined();
    expect(await errorsIn(json.replace('"title"', '"difficulty": 9, "title"'))).toMatchObject([
      { line: lineOf('"title"'), column: 23 },
    ]);
    expect((await errorsIn(json.replace('"Lever",', '"Lever"]')))[0].line).toBe(lineOf('"title"'));
  });

  it.each(['', 'a: [', '\0', `# ${'x'.repeat(300_000)}`])('refuses what is no problem file (%#)', async (file) => {
    expect(await upload(file)).toMatchObject({ status: 422, body: { code: 'problem-refused' } });
  });
});

describe('versions', () => {
  it('are numbered in turn, kept whole, and listed newest first', async () => {
    const { id } = (await upload(lever('One'))).body;
    await Promise.all(['Two', 'Three'].map((title) => call('PUT', `/problems/${id}`, lever(title))));
    expect((await call('PUT', `/problems/${id}`, 'title: Broken')).status).toBe(422);

    const first = (await call('GET', `/problems/${id}/versions?limit=2`)).body;
    const rest = (await call('GET', `/problems/${id}/versions?cursor=${first.nextCursor}`)).body;
    expect([...first.items, ...rest.items]).toMatchObject([
      { version: 3 },
      { version: 2 },
      { version: 1, author: course.instructor.name },
    ]);
    expect((await call('GET', `/problems/${id}/versions/1`)).body.source).toBe(lever('One'));
    expect((await call('GET', `/problems/${id}/versions/4`)).status).toBe(404);
    expect(await titles()).toEqual([first.items[0].title]);
  });

  it('let only one of two editors of the same version save', async () => {
    const { id } = (await upload(lever())).body;
    const replies = await Promise.all(
      ['Mine', 'Yours'].map((title) => call('PUT', `/problems/${id}?baseVersion=1`, lever(title))),
    );
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 409]);
    expect((await call('GET', `/problems/${id}`)).body.version).toBe(2);
  });
});

test('search finds by topic, tag, difficulty and words in any language, whatever their accents', async () => {
  await upload(lever('{ en: Crowbar, es: Palanca de uña }', 'topic: moment\ntags: [tools, SI]\ndifficulty: 1'));
  await upload(lever('Seesaw at 100%', 'topic: moment\ntags: [SI]'));
  await upload(lever('Gate', 'topic: frame').replace('pivot', 'hinge'));
  expect(await titles('topic=moment')).toEqual(['Crowbar', 'Seesaw at 100%']);
  expect(await titles('tag=tools')).toEqual(['Crowbar']);
  expect(await titles('difficulty=1')).toEqual(['Crowbar']);
  expect(await titles('q=UNA+pivot')).toEqual(['Crowbar']);
  expect(await titles('q=hinge')).toEqual(['Gate']);
  expect(await titles('q=%25')).toEqual(['Seesaw at 100%']);
  expect((await call('GET', `/courses/${course.id}/problems/facets`)).body.tags).toEqual([
    { name: 'SI', count: 2 },
    { name: 'tools', count: 1 },
  ]);
});

describe('paths', () => {
  it('are numbered when made up, and refused when asked for twice', async () => {
    const replies = await Promise.all([upload(lever()), upload(lever())]);
    expect(replies.map(({ body }) => body.path).sort()).toEqual(['lever-2.yaml', 'lever.yaml']);
    expect((await upload(lever(), '?path=LEVER.yaml')).body.code).toBe('path-taken');
  });

  it.each(['../up.yaml', '/root.yaml', 'a//b.yaml', '.git/config.yaml', 'a\\b.yaml', 'C:a.yaml', 'nul.yaml', 'run.sh'])(
    'may not be %s',
    async (path) => {
      expect((await upload(lever(), `?path=${encodeURIComponent(path)}`)).body.errors).toMatchObject([
        { path: 'path' },
      ]);
    },
  );

  it('are given up by an archived problem, which can come back', async () => {
    const { id } = (await upload(lever('Old'), '?path=old.yaml')).body;
    await call('DELETE', `/problems/${id}`);
    await upload(lever('New'), '?path=old.yaml');
    expect([await titles(), await titles('archived=true')]).toEqual([['New'], ['Old']]);
    expect((await call('PATCH', `/problems/${id}`, { archived: false })).body).toMatchObject({
      path: 'old-2.yaml',
      archivedAt: null,
    });
  });
});

test("a copy of a bank holds each problem's latest version, and can be searched", async () => {
  const { id } = (await upload(lever('Draft'), '?path=week-1/a.yaml')).body;
  await call('PUT', `/problems/${id}`, lever('Final'));
  await call('DELETE', `/problems/${(await upload(lever('Dropped'))).body.id}`);
  const from = { courseId: course.id };
  course = await createCourse(server);

  const copies = await copyProblems(server.prisma, from, course.id);
  expect([...copies.keys()]).toEqual([id]);
  expect((await call('GET', `/problems/${copies.get(id)!.problemId}`)).body).toMatchObject({
    version: 1,
    path: 'week-1/a.yaml',
    source: lever('Final'),
  });
  expect(await titles('q=pivot')).toEqual(['Final']);
});
