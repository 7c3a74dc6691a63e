import { fixtureText, lever } from '../../../../test/support/bank.js';
import { useServer } from '../../../../test/support/server.js';

const server = useServer({ worker: false });
const post = async (path: string, body: unknown) =>
  (await server.request('POST', `/authoring/${path}`, { token: server.adminToken, body })).body;

test('a preview shows the variant with its answers and solution, and marks what is tried', async () => {
  const { errors, variant } = await post('preview', {
    source: lever(),
    set: { F: 30, d: 5 },
    answers: { M: '0.15 kN*m' },
  });
  expect(errors).toEqual([]);
  expect(variant).toMatchObject({
    statement: expect.stringMatching(/force of 30\sN acts 5\sm/),
    answers: [{ name: 'M', reference: expect.stringMatching(/^150(\.0)?\sN·m$/) }],
    solutionHtml: expect.stringContaining('150'),
    marks: { score: 1, answers: { M: { status: 'correct' } } },
  });
});

test("a preview holds the model's figure and the results that can be asked for", async () => {
  const { variant } = await post('preview', { source: fixtureText('cases/area-notched-plate') });
  expect(variant.figure.svg).toMatch(/^<svg/);
  expect(variant.results).toContainEqual({ name: 'centroid.y', unit: 'mm' });
});

test('the seed chooses the variant', async () => {
  const drawn = async (seed: string) =>
    JSON.stringify((await post('preview', { source: lever(), seed })).variant.parameters);
  expect(await drawn('a')).toBe(await drawn('a'));
  expect(new Set(await Promise.all(['a', 'b', 'c', 'd'].map(drawn))).size).toBeGreaterThan(1);
});

test('a fault comes back with its place, from the preview and from the check', async () => {
  const source = lever().replace('F * d', 'F * e');
  const errors = [{ line: 8, path: 'answers.M.value' }];
  expect(await post('preview', { source })).toMatchObject({ errors, variant: null });
  expect(await post('check', { source })).toMatchObject({ errors, ok: false, sweep: null });
});

test('a parameter or an answer that the problem lacks is no fault of the server', async () => {
  expect((await post('preview', { source: lever(), set: { nope: 1 } })).errors[0].message).toContain('nope');
  expect((await post('preview', { source: lever(), answers: { nope: '1' } })).variant.marks.answers.M.status).toBe(
    'blank',
  );
});

test('the check says what share of the draws a condition rejects', async () => {
  const { ok, sweep } = await post('check', { source: lever('Lever', 'require: [d > 2]') });
  expect(ok).toBe(true);
  expect(sweep).toMatchObject({ distinct: 18, rejections: [{ line: 9, share: expect.closeTo(1 / 3) }] });
});

test("a preview is in the user's language unless it names another", async () => {
  const source = lever('{ en: Lever, es: Palanca, fa: اهرم }');
  const title = async (headers: Record<string, string>, locale?: string) =>
    (
      await server.request('POST', '/authoring/preview', {
        token: server.adminToken,
        headers,
        body: { source, locale },
      })
    ).body.variant.title;
  const spanish = { 'accept-language': 'es-MX,es;q=0.9,en;q=0.8' };
  expect([await title({}), await title(spanish)]).toEqual(['Lever', 'Palanca']);
  await server.request('PATCH', '/me', { token: server.adminToken, body: { locale: 'fa' } });
  expect([await title(spanish), await title(spanish, 'en')]).toEqual(['اهرم', 'Lever']);
});
