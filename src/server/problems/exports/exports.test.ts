import { lever } from '../../../../test/support/bank.js';
import { createCourse } from '../../../../test/support/people.js';
import { useServer } from '../../../../test/support/server.js';
import { storeProblem } from '../problem-store.js';

const server = useServer({ worker: false });

async function bankOf(...sources: string[]) {
  const { id, instructor } = await createCourse(server);
  const ids = [];
  for (const source of sources) ids.push((await storeProblem(server.prisma, { courseId: id, source })).id);
  const get = (file: string, query: string, problems = ids) =>
    server.request('GET', `/courses/${id}/problems/${file}?problems=${problems.join(',')}&${query}`, instructor);
  return { ids, get };
}

test("the sheet's key gives each paper's own answer", async () => {
  const { get } = await bankOf(lever('A <b>lever</b>'));
  const { text, headers } = await get('sheet.html', 'variants=5');
  const [papers, key] = text.split('Answer key');
  const moments = [...papers.matchAll(/force of (\d+)\sN acts (\d)\sm/g)].map(([, force, arm]) => force * arm);

  expect(moments).toHaveLength(5);
  expect([...key.matchAll(/([\d.]+)\sN·m/g)].map(([, value]) => Number(value))).toEqual(moments);
  expect(text).not.toContain('<b>');
  expect(headers['content-disposition']).toBe('attachment; filename="sheet.html"');
  expect((await get('sheet.html', 'variants=5')).text).toBe(text);
  expect((await get('sheet.html', 'variants=5&seed=other')).text).not.toBe(text);
});

test('the Moodle file has a category for each problem, even if two have one title', async () => {
  const { get } = await bankOf(lever('Up/down'), lever(), lever());
  const { text } = await get('moodle.xml', 'variants=2');
  expect([...text.matchAll(/top\/Varignon\/(.*?)</g)].map(([, name]) => name)).toEqual([
    'Up//down',
    'Lever (2)',
    'Lever (3)',
  ]);
  expect(text.match(/<question type="cloze">/g)).toHaveLength(6);
});

test("another course's problem, a bad id and too many variants are refused", async () => {
  const [{ get }, other] = [await bankOf(lever(), lever()), await bankOf(lever())];
  expect((await get('moodle.xml', '', other.ids)).status).toBe(404);
  expect((await get('moodle.xml', '', ['seven'])).status).toBe(422);
  expect((await get('sheet.html', 'variants=251')).body.detail).toContain('at most 500');
});
