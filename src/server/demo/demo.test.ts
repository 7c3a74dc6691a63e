import { read } from '../../../test/support/coursework.js';
import { useServer } from '../../../test/support/server.js';
import { DEMO_COURSE } from './demo-seeder.js';
import { DemoService } from './demo.service.js';

const server = useServer({ demo: true });
const printed = () => server.notices.join('\n');

function visitors(text = printed()) {
  const links = [...text.matchAll(/http:\S+\/enter#(\S+)/g)].map(([, fragment]) => new URLSearchParams(fragment));
  return links.map((link) => ({ token: link.get('token') }));
}

test('the links sign in an instructor and a student, who has work behind them and work to do', async () => {
  const [instructor, student] = visitors();
  const { items } = await read(server, `/courses/${DEMO_COURSE.id}/sittings`, student);

  expect((await read(server, `/courses/${DEMO_COURSE.id}`, instructor)).role).toBe('instructor');
  expect(items.filter(({ phase }) => phase === 'closed').map(({ points }) => points > 0)).toEqual([true, true]);
  expect(items.filter(({ phase }) => phase === 'open').map(({ itemsAttempted }) => itemsAttempted)).toEqual([0, 0, 0]);
});

test('the gradebook and the charts have something to show in all five topics', async () => {
  const [instructor] = visitors();
  const { assignments } = await read(server, `/courses/${DEMO_COURSE.id}/grades`, instructor);
  const charts = await Promise.all(
    assignments.map(({ id }) => read(server, `/assignments/${id}/analytics`, instructor)),
  );
  const worked = charts.filter(({ started }) => started > 0);

  expect(worked).toHaveLength(5);
  for (const { distribution, problems } of worked) {
    expect(distribution.filter(Boolean).length).toBeGreaterThan(1);
    expect(problems.flatMap(({ parts }) => parts.flatMap(({ mistakes }) => mistakes))).not.toEqual([]);
  }
  const marks = (await server.prisma.submission.findMany()).flatMap((row) => Object.values(row.marks.answers));
  expect(marks.filter(({ status }) => status === 'invalid')).toEqual([]);
});

test('each printed curl line makes a request that succeeds', async () => {
  const text = printed().replaceAll('\\\n', '');
  const lines = [...text.matchAll(/curl -H "Authorization: Bearer \$(\w+)" (\S+)(?:.* -d '(.*)')?/g)];
  const statuses = [];
  for (const [, variable, url, data] of lines) {
    const token = new RegExp(`${variable}=(\\S+)`).exec(text)[1];
    statuses.push((await server.request(data ? 'POST' : 'GET', url, { token, body: data && JSON.parse(data) })).status);
  }
  expect(statuses).toEqual([200, 201, 200]);
});

test('a second start adds nothing, and prints links that work', async () => {
  const count = () =>
    Promise.all([server.prisma.user, server.prisma.assignment, server.prisma.submission].map((table) => table.count()));
  const before = await count();
  const [instructor] = visitors(await server.get(DemoService).announce());

  expect(await count()).toEqual(before);
  expect((await read(server, `/courses/${DEMO_COURSE.id}/grades`, instructor)).items).toHaveLength(24);
});
