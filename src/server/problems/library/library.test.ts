import { fixtureText, lever, stockLibrary } from '../../../../test/support/bank.js';
import { createCourse } from '../../../../test/support/people.js';
import { useServer } from '../../../../test/support/server.js';

const server = useServer({ worker: false });
const crowbar = lever('{ en: Crowbar, es: Palanca }', 'topic: moment\ntags: [tools]\ndifficulty: 1');

beforeAll(() =>
  stockLibrary(server, {
    'moment/crowbar.yaml': crowbar,
    'moment/seesaw.yaml': lever('Seesaw', 'topic: moment\ndifficulty: 3'),
    'centroid/plate.yaml': fixtureText('cases/area-notched-plate'),
    'README.md': 'Not a problem.',
  }),
);

const get = (path: string, headers = {}) =>
  server.request('GET', `/library${path}`, { token: server.adminToken, headers });
const ids = async (query: string) => (await get(`?${query}`)).body.items.map(({ id }) => id);

test('is browsed by page, topic, tag, difficulty and words', async () => {
  expect((await get('?limit=2')).body).toMatchObject({
    items: [{ id: 'centroid/plate' }, { id: 'moment/crowbar' }],
    nextCursor: 'moment/crowbar',
  });
  expect(await ids('cursor=moment/crowbar')).toEqual(['moment/seesaw']);
  expect(await ids('topic=moment&difficulty=3')).toEqual(['moment/seesaw']);
  expect([await ids('tag=tools'), await ids('q=PALANCA')]).toEqual([['moment/crowbar'], ['moment/crowbar']]);
  expect((await get('/facets')).body.topics).toEqual([
    { name: 'centroid', count: 1 },
    { name: 'moment', count: 2 },
  ]);
});

test("gives a problem's source, and its title in the reader's language", async () => {
  expect((await get('/moment/crowbar', { 'accept-language': 'es' })).body).toMatchObject({
    title: 'Palanca',
    source: crowbar,
  });
  expect((await get('/moment/..%2F..%2Fpackage')).status).toBe(404);
});

test('draws a problem that has a model', async () => {
  expect((await get('/centroid/plate/figure')).body.figure.svg).toMatch(/^<svg/);
  expect((await get('/moment/seesaw/figure')).body).toEqual({ figure: null });
});

test('adds problems to a course in one call, or none if one is unknown', async () => {
  const {
    id,
    instructor: { token },
  } = await createCourse(server);
  const adopt = (...ids: string[]) =>
    server.request('POST', `/courses/${id}/problems/from-library`, { token, body: { ids } });
  expect((await adopt('moment/seesaw', 'moment/nothing')).status).toBe(404);

  const { items } = (await adopt('moment/seesaw', 'moment/crowbar')).body;
  expect(items).toMatchObject([{ path: 'moment/seesaw.yaml' }, { path: 'moment/crowbar.yaml', tags: ['tools'] }]);
  expect((await server.request('GET', `/problems/${items[1].id}`, { token })).body.source).toBe(crowbar);
});
