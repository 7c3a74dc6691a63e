import { createCourse, type TestCourse } from '../../../../test/support/people.js';
import { useServer } from '../../../../test/support/server.js';

const server = useServer({ worker: false });
let course: TestCourse;

beforeEach(async () => {
  course = await createCourse(server);
});

const send = (path: string, ...rows: string[]) =>
  server.request('POST', `/courses/${course.id}/${path}`, {
    token: course.instructor.token,
    headers: { 'content-type': 'text/csv' },
    body: rows.join('\r\n'),
  });
const members = async (query = '') =>
  (await server.request('GET', `/courses/${course.id}/members${query}`, { token: server.adminToken })).body.items;

test('the preview changes nothing, the import does what it showed, and a second import nothing more', async () => {
  const { student, assistant, classmate } = course;
  const rows = ['Name,Email,Section', '=1+1,new@example.edu,A', `Renamed,${student.email},B`, `A,${assistant.email},`];
  const preview = await send('roster/preview', ...rows);
  expect(preview.body).toMatchObject({
    counts: { added: 1, updated: 1, unchanged: 1, removed: 0 },
    missing: [{ userId: classmate.id }],
    errors: [],
  });
  expect(await members()).toHaveLength(4);

  expect((await send('roster', ...rows)).body).toEqual(preview.body);
  expect(await members()).toMatchObject([
    { role: 'instructor' },
    { role: 'assistant' },
    { name: student.name, section: 'B' },
    { userId: classmate.id },
    { name: '=1+1', role: 'student', section: 'A', signIn: 'needs-link' },
  ]);
  expect((await send('roster', ...rows)).body.counts).toEqual({ added: 0, updated: 0, unchanged: 3, removed: 0 });
});

test('one bad row stops the whole import', async () => {
  const rows = ['Name,Email', 'Good,good@example.edu', 'Bad,nowhere'];
  expect((await send('roster/preview', ...rows)).body.errors).toMatchObject([{ row: 3 }]);
  expect(await send('roster?removeMissing=true', ...rows)).toMatchObject({
    status: 422,
    body: { errors: [{ row: 3 }] },
  });
  expect(await members()).toHaveLength(4);
  expect(await server.prisma.user.count({ where: { email: 'good@example.edu' } })).toBe(0);
});

test('a file that would leave no instructor changes nothing', async () => {
  const reply = await send(
    'roster',
    'Name,Email,Role',
    'Late,late@example.edu,',
    `Me,${course.instructor.email},student`,
  );
  expect(reply).toMatchObject({ status: 409, body: { code: 'last-instructor' } });
  expect(await server.prisma.user.count({ where: { email: 'late@example.edu' } })).toBe(0);
});

test('removeMissing removes students, and never staff', async () => {
  await send('roster?removeMissing=true', 'Name,Email', `S,${course.student.email}`);
  expect((await members()).map(({ userId }) => userId)).toEqual([
    course.instructor.id,
    course.assistant.id,
    course.student.id,
  ]);
});

test('two courses can import the same large class at once', async () => {
  const rows = Array.from({ length: 1500 }, (_, i) => `Student ${i},s${i}@example.edu`);
  const other = await createCourse(server);
  const replies = await Promise.all([
    send('roster', 'Name,Email', ...rows),
    server.request('POST', `/courses/${other.id}/roster`, {
      token: server.adminToken,
      body: ['Name,Email', ...rows.toReversed()].join('\n'),
    }),
  ]);
  expect(replies.map(({ body }) => body.counts?.added)).toEqual([1500, 1500]);
  expect(await members('?q=S1499@')).toMatchObject([{ name: 'Student 1499' }]);
});
