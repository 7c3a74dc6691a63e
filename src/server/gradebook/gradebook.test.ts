import { parse } from 'csv-parse/sync';
import {
  addStudents,
  draftAssignment,
  gradeOf,
  grant,
  halfRight,
  publish,
  read,
  right,
  submit,
  variantOf,
  watchOutbox,
} from '../../../test/support/coursework.js';
import { addPerson, createCourse } from '../../../test/support/people.js';
import { useServer } from '../../../test/support/server.js';

const server = useServer();
const outbox = watchOutbox(server);
let course, zoe, formula, closed, open;

beforeAll(async () => {
  course = await createCourse(server);
  zoe = await addPerson(server, course.id, 'student', {
    name: 'Zoë "Z" Núñez, Jr.',
    studentId: '0042',
    lmsId: '7',
    section: 'A',
  });
  formula = await addPerson(server, course.id, 'student', { name: '=1+1' });
  open = await publish(server, course, { title: '@Trusses' });
  closed = await publish(server, course, { title: 'Centroids', dueAt: new Date(Date.now() + 3_600_000) });
  await draftAssignment(server, course);
  for (const [assignment, answers] of [
    [closed, right],
    [open, halfRight],
  ]) {
    const variant = await variantOf(server, zoe, assignment);
    await submit(server, zoe, variant, answers(variant));
  }
  server.clock.advance(7_200_000);
});

const download = (path) => server.request('GET', path, { token: server.adminToken });
const sheet = async (path) => parse((await download(path)).bytes, { bom: true });

test("the course's gradebook has every student and every published assignment, by due time", async () => {
  const { assignments, items } = await read(server, `/courses/${course.id}/grades`, course.assistant);

  expect(assignments.map(({ title }) => title)).toEqual(['Centroids', '@Trusses']);
  expect(items).toHaveLength(4);
  expect(items.find(({ userId }) => userId === zoe.id)).toMatchObject({
    points: 15,
    maxPoints: 20,
    grades: [{ points: 10 }, { points: 5 }],
  });
});

test('a sheet for Excel starts with a byte-order mark, and keeps accents, quotes and formulas as text', async () => {
  const path = `/assignments/${open.id}/grades.csv`;
  const { bytes, headers } = await download(path);
  const [headings, ...rows] = await sheet(path);

  expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  expect(headers['content-type']).toBe('text/csv; charset=utf-8');
  expect(headings).toEqual(['userId', 'name', 'email', 'studentId', 'section', 'points', 'maxPoints', 'problem 1']);
  expect(rows).toContainEqual([zoe.id, 'Zoë "Z" Núñez, Jr.', zoe.email, '0042', 'A', '5', '10', '5']);
  expect(rows).toContainEqual([formula.id, "'=1+1", formula.email, '', '', '0', '10', '0']);
});

test('a sheet for Canvas has its five columns and its row of points, and is blank where work is still to come', async () => {
  const rows = await sheet(`/courses/${course.id}/grades.csv?format=canvas`);

  expect(rows.slice(0, 2)).toEqual([
    ['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section', 'Centroids', "'@Trusses"],
    ['Points Possible', '', '', '', '', '10', '10'],
  ]);
  expect(rows).toContainEqual([zoe.name, '7', '0042', zoe.email, 'A', '10', '5']);
  expect(rows).toContainEqual(["'=1+1", '', '', formula.email, '', '0', '']);
});

test('a sheet for Moodle has one row of headings', async () => {
  const [headings, ...rows] = await sheet(`/assignments/${closed.id}/grades.csv?format=moodle`);

  expect(headings).toEqual(['Full name', 'ID number', 'Username', 'Email address', 'Centroids']);
  expect(rows).toHaveLength(4);
  expect(rows).toContainEqual([zoe.name, '0042', '', zoe.email, '10']);
});

test('a large class is listed and exported whole, each student once', async () => {
  const large = await createCourse(server);
  const ids = [large.student, large.classmate, ...(await addStudents(server, large, 400))].map(({ id }) => id).sort();
  const path = `/assignments/${(await draftAssignment(server, large)).id}/grades`;
  const first = await read(server, `${path}?limit=300`);
  const second = await read(server, `${path}?cursor=${first.nextCursor}`);

  expect([...first.items, ...second.items].map(({ userId }) => userId)).toEqual(ids);
  expect((await sheet(`${path}.csv`)).slice(1).map(([id]) => id)).toEqual(ids);
});

test('an override needs a reason, stands over later work, and is on record with who made it', async () => {
  const { student, instructor } = course;
  expect((await grant(server, open, student, 'override', { points: 3 })).status).toBe(422);
  await server.request('PUT', `/assignments/${open.id}/students/${student.id}/override`, {
    token: instructor.token,
    body: { points: 3, reason: 'Copied' },
  });
  const variant = await variantOf(server, student, open);
  await submit(server, student, variant, right(variant));

  expect(await gradeOf(server, open, student)).toMatchObject({
    points: 3,
    isOverridden: true,
    items: [{ points: 10 }],
  });
  expect((await read(server, `/assignments/${open.id}/grade-changes?userId=${student.id}`)).items).toMatchObject([
    { cause: 'override', before: 0, after: 3, reason: 'Copied', actorName: instructor.name },
  ]);
  expect((await outbox(open, student))[0]).toMatchObject({ type: 'grade.changed', cause: 'override', points: 3 });
});
