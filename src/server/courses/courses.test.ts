import { randomUUID } from 'node:crypto';
import { addPerson, arrange, createCourse, uniqueEmail, type TestCourse } from '../../../test/support/people.js';
import { useServer } from '../../../test/support/server.js';

const server = useServer({ worker: false });
let course: TestCourse;

beforeEach(async () => {
  course = await createCourse(server);
});

const call = (method: string, path: string, body?: unknown, token = course.instructor.token) =>
  server.request(method, `/courses/${course.id}${path}`, { token, body });

test('each person sees their own courses, with their role in each', async () => {
  const { token } = course.instructor;
  const own = await arrange(server, '/courses', { name: ' Dynamics ', timeZone: 'Asia/Tehran' }, token);
  const attended = await createCourse(server);
  await addPerson(server, attended.id, 'student', { email: course.instructor.email });
  await createCourse(server);
  expect((await server.request('GET', '/courses', { token })).body.items).toMatchObject([
    { id: course.id, role: 'instructor', timeZone: 'UTC' },
    { id: own.id, role: 'instructor', name: 'Dynamics', timeZone: 'Asia/Tehran' },
    { id: attended.id, role: 'student' },
  ]);
});

test.each([
  ['PATCH', '', { timeZone: 'Mars/Olympus' }, 'timeZone'],
  ['PATCH', '', { timeZone: '+03:30' }, 'timeZone'],
  ['PATCH', '', { name: ' ' }, 'name'],
  ['POST', '/members', { email: 'a@b.edu, c@d.edu', name: 'A', role: 'student' }, 'email'],
  ['POST', '/members', { email: 'a@b.edu', name: 'A', role: 'dean' }, 'role'],
  ['DELETE', '?confirm=Dynamics', undefined, 'confirm'],
])('%s %s %j is refused at %s', async (method, path, body, field) => {
  expect(await call(method, path, body)).toMatchObject({ status: 422, body: { errors: [{ path: field }] } });
});

test('an administrator who names a course that does not exist is told so', async () => {
  const body = { email: uniqueEmail(), name: 'A', role: 'student' };
  const reply = await server.request('POST', `/courses/${randomUUID()}/members`, { token: server.adminToken, body });
  expect(reply.status).toBe(404);
});

test('adding one address many times at once makes one member', async () => {
  const body = { email: uniqueEmail(), name: 'Ada', role: 'student' };
  const replies = await Promise.all(Array.from({ length: 5 }, () => call('POST', '/members', body)));
  expect(replies.map(({ status }) => status)).toEqual(Array(5).fill(201));
  expect(new Set(replies.map(({ body }) => body.userId)).size).toBe(1);
});

test('two instructors who leave at once do not both get away', async () => {
  const both = [course.instructor, await addPerson(server, course.id, 'instructor')];
  const replies = await Promise.all(both.map(({ id, token }) => call('DELETE', `/members/${id}`, undefined, token)));
  expect(replies.map(({ status }) => status).sort()).toEqual([204, 409]);
});

test('an instructor corrects a name only while no other course shows it', async () => {
  const rename = (name: string) => call('PATCH', `/members/${course.student.id}`, { name, section: name });
  expect((await rename('Sarah')).body).toMatchObject({ name: 'Sarah', section: 'Sarah' });
  await addPerson(server, (await createCourse(server)).id, 'student', { email: course.student.email });
  expect((await rename('Other')).status).toBe(403);
  expect((await call('GET', `/members/${course.student.id}`)).body).toMatchObject({ name: 'Sarah', section: 'Sarah' });
});
