import { randomUUID } from 'node:crypto';
import {
  addProblem,
  change,
  dealt,
  draftAssignment,
  gradeOf,
  publish,
  read,
  rectangle,
  reviewed,
  right,
  storeVersion,
  submit,
  variantOf,
  watchOutbox,
} from '../../../test/support/coursework.js';
import { arrange, createCourse } from '../../../test/support/people.js';
import { useServer } from '../../../test/support/server.js';

const server = useServer();
const outbox = watchOutbox(server);
let course, student, problemId;

beforeAll(async () => {
  course = await createCourse(server, { timeZone: 'America/Chicago' });
  student = course.student;
  problemId = await addProblem(server, course);
});

const send = (method, path, body?) => server.request(method, path, { token: course.instructor.token, body });

async function worked(settings = {}) {
  const assignment = await publish(server, course, settings);
  const variant = await variantOf(server, student, assignment);
  await submit(server, student, variant, right(variant));
  return { assignment, variant };
}

test("a title and items make plain homework, with times in the course's zone", async () => {
  const assignment = await draftAssignment(server, course, { opensAt: '2027-03-13', dueAt: '2027-03-14T23:59' });

  expect(assignment).toMatchObject({
    mode: 'homework',
    keep: 'best',
    maxAttempts: null,
    publishedAt: null,
    maxPoints: 10,
  });
  expect(assignment).toMatchObject({ opensAt: '2027-03-13T06:00:00.000Z', dueAt: '2027-03-15T04:59:00.000Z' });
});

test.each([
  [{ title: ' ' }, 'title'],
  [{ items: [] }, 'items'],
  [{ maxAttempts: 0 }, 'maxAttempts'],
  [{ maxAttempts: 2 ** 40 }, 'maxAttempts'],
  [{ dueAt: 'Friday' }, 'dueAt'],
  [{ opensAt: '2027-03-02', dueAt: '2027-03-01' }, 'dueAt'],
  [{ dueAt: '2027-03-02', closesAt: '2027-03-01' }, 'closesAt'],
  [{ dueAt: '2027-03-02', latePenalty: 0.1 }, 'latePenalty'],
  [{ items: [{ points: 1 }] }, 'items[0]'],
  [{ items: [{ problemId: randomUUID(), points: 1 }] }, 'items[0].problemId'],
  [{ items: [{ problemId: randomUUID(), points: -1 }] }, 'items[0].points'],
])('%j is refused at %s, and nothing is stored', async (fault, path) => {
  const before = await server.prisma.assignment.count();
  const reply = await send('POST', `/courses/${course.id}/assignments`, {
    title: 'A',
    items: [{ problemId, points: 1 }],
    ...fault,
  });

  expect([reply.status, reply.body.errors[0].path]).toEqual([422, path]);
  expect(await server.prisma.assignment.count()).toBe(before);
});

test("another course's problem cannot be set, nor more drawn than a pool holds", async () => {
  const foreign = await addProblem(server, await createCourse(server));
  const create = (item) =>
    send('POST', `/courses/${course.id}/assignments`, { title: 'A', items: [{ ...item, points: 1 }] });

  expect((await create({ problemId: foreign })).status).toBe(422);
  expect((await create({ problemIds: [problemId, problemId], draw: 2 })).body.detail).toContain('Cannot draw 2');
});

test('publishing takes the latest version, and later edits wait for a regrade', async () => {
  const assignment = await draftAssignment(server, course);
  const edit = (statement) => storeVersion(server, assignment.items[0].problemId, rectangle({ statement }));
  await edit('Second: {{b}} by {{h}}.');
  await arrange(server, `/assignments/${assignment.id}/publish`);
  await dealt(server, assignment);
  await edit('Third: {{b}} by {{h}}.');

  expect((await variantOf(server, student, assignment)).statement).toMatch(/^Second/);
  expect(await read(server, `/assignments/${assignment.id}`)).toMatchObject({ needsRegrade: true });
});

test('items can be added, reordered and reweighted under way, and the work stays', async () => {
  const { assignment, variant } = await worked();
  const items = [
    { problemId, points: 2 },
    { problemId: assignment.items[0].problemId, points: 4 },
  ];
  const { body: changed } = await change(server, assignment, { items });
  await reviewed(server, assignment);

  expect((await variantOf(server, student, changed, 1)).id).toBe(variant.id);
  expect((await variantOf(server, student, changed, 0)).maxPoints).toBe(2);
  expect(await gradeOf(server, assignment, student)).toMatchObject({ points: 4, maxPoints: 6 });
  expect((await outbox(assignment, student)).at(-1)).toMatchObject({ cause: 'settings', points: 4, maxPoints: 6 });
});

test('nothing but force throws work away', async () => {
  const { assignment } = await worked();
  const path = `/assignments/${assignment.id}`;
  const refusals = [
    await change(server, assignment, { title: 'Renamed', items: [{ problemId, points: 1 }] }),
    await change(server, assignment, { mode: 'exam' }),
    await send('DELETE', `${path}/publication`),
    await send('DELETE', path),
  ];
  expect(refusals.map(({ body }) => body.code)).toEqual(Array(4).fill('holds-work'));
  expect(await read(server, path)).toMatchObject({ title: 'Homework', mode: 'homework' });

  expect((await send('DELETE', `${path}?force=true`)).status).toBe(204);
  expect((await send('GET', path)).status).toBe(404);
});

test('students see only what is published, with their own progress', async () => {
  const { assignment } = await worked();
  const withdrawn = await publish(server, course);
  await send('DELETE', `/assignments/${withdrawn.id}/publication`);
  const listed = async (person, { id }) =>
    (await read(server, `/courses/${course.id}/sittings`, person)).items.find((sitting) => sitting.id === id);

  expect(await listed(student, assignment)).toMatchObject({ phase: 'open', points: 10, itemsSolved: 1, itemCount: 1 });
  expect(await listed(course.classmate, assignment)).toMatchObject({ points: 0, itemsAttempted: 0 });
  expect(await listed(student, withdrawn)).toBeUndefined();
});

describe('a copy', () => {
  test('of an assignment has its settings and problems, shifted by the clock, and none of its work', async () => {
    const { assignment } = await worked({ maxAttempts: 3, dueAt: '2099-03-01T23:59' });
    const copy = await arrange(server, `/assignments/${assignment.id}/copies`, { title: 'Again', shiftDays: 28 });

    expect(copy).toMatchObject({
      title: 'Again',
      maxAttempts: 3,
      dueAt: '2099-03-30T04:59:00.000Z',
      publishedAt: null,
    });
    expect(copy.items).toMatchObject([{ problemId: assignment.items[0].problemId, points: 10 }]);
    expect((await gradeOf(server, copy, student)).hasWork).toBe(false);
  });

  test('goes only to a course that the caller teaches', async () => {
    const assignment = await draftAssignment(server, course);
    const other = await createCourse(server);
    expect((await send('POST', `/assignments/${assignment.id}/copies`, { courseId: other.id })).status).toBe(404);

    const copy = await arrange(server, `/assignments/${assignment.id}/copies`, { courseId: other.id });
    await arrange(server, `/assignments/${copy.id}/publish`);
    expect(copy.items[0].problemId).not.toBe(assignment.items[0].problemId);
    expect((await variantOf(server, other.student, copy)).title).toBe('Rectangle');
  });

  test('of a course has each problem once, its pools, and no students', async () => {
    const old = await createCourse(server);
    const problemIds = [await addProblem(server, old), await addProblem(server, old)];
    await publish(server, old, { items: [{ problemIds, draw: 2, points: 3 }] });
    await publish(server, old, { items: [{ problemId: problemIds[0], points: 1 }] });
    const copy = await arrange(server, `/courses/${old.id}/copies`, { name: 'Next term' }, old.instructor.token);

    const { items } = await read(server, `/courses/${copy.id}/assignments`, old.instructor);
    expect(copy).toMatchObject({ problems: 2, assignments: 2 });
    expect(items.map(({ maxPoints, publishedAt }) => [maxPoints, publishedAt])).toEqual([
      [6, null],
      [1, null],
    ]);
    expect((await read(server, `/courses/${copy.id}/grades`)).items).toEqual([]);
  });
});
