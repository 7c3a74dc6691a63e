import {
  addProblem,
  addStudents,
  gradeOf,
  halfRight,
  pointsOf,
  publish,
  read,
  rectangle,
  right,
  submit,
  variantOf,
  watchOutbox,
  wrong,
} from '../../../test/support/coursework.js';
import { addPerson, createCourse } from '../../../test/support/people.js';
import { TestServer, useServer } from '../../../test/support/server.js';
import { Settings } from '../infrastructure/settings/settings.js';

const PER_MINUTE = 40;
const server = useServer({ env: { VARIGNON_SUBMISSIONS_PER_MINUTE: `${PER_MINUTE}` } });
const outbox = watchOutbox(server);
let course, student;

beforeAll(async () => {
  course = await createCourse(server);
  student = course.student;
});
afterEach(() => server.clock.reset());

async function begin(settings = {}) {
  const assignment = await publish(server, course, settings);
  return { assignment, variant: await variantOf(server, student, assignment) };
}
const history = async (variant) => (await read(server, `/variants/${variant.id}/submissions`, student)).items;
const count = (replies, status) => replies.filter((reply) => reply.status === status).length;

test('a submission is marked, kept as typed, and becomes the grade, its audit row and its news', async () => {
  const { assignment, variant } = await begin();
  const typed = { ...halfRight(variant), xbar: '  7.77 mm' };
  const reply = await submit(server, student, variant, typed);

  expect(reply.status).toBe(201);
  expect(reply.body).toMatchObject({ score: 0.5, attempt: 1, attemptsLeft: null });
  expect(reply.body.answers.A).toMatchObject({ status: 'correct', credit: 1, diagnosis: null });
  expect(reply.body.answers.xbar).toMatchObject({ status: 'incorrect', credit: 0, readAs: '7.77 mm' });
  expect(await history(variant)).toMatchObject([{ id: reply.body.id, typed, score: 0.5 }]);
  expect(await gradeOf(server, assignment, student)).toMatchObject({ points: 5, maxPoints: 10 });
  expect((await read(server, `/assignments/${assignment.id}/grade-changes`)).items).toMatchObject([
    { userId: student.id, cause: 'submission', before: 0, after: 5, itemId: variant.itemId },
  ]);
  expect(await outbox(assignment, student)).toMatchObject([
    { type: 'submission.graded', submissionId: reply.body.id, score: 0.5 },
    { type: 'grade.changed', previousPoints: 0, points: 5, maxPoints: 10 },
  ]);
});

test('if any part of that cannot be written, none is, and nothing is acknowledged', async () => {
  const { assignment, variant } = await begin();
  await server.pool.query(`ALTER TABLE outbox_copy ADD CONSTRAINT "broken on purpose" CHECK (false) NOT VALID`);
  const reply = await submit(server, student, variant, right(variant));
  await server.pool.query(`ALTER TABLE outbox_copy DROP CONSTRAINT "broken on purpose"`);

  expect(reply.status).toBeGreaterThanOrEqual(500);
  expect(await history(variant)).toEqual([]);
  expect(await pointsOf(server, assignment, student)).toBe(0);
});

test('the best attempt stands, and only a change of grade is news', async () => {
  const { assignment, variant } = await begin();
  for (const answers of [wrong, right, halfRight]) await submit(server, student, variant, answers(variant));

  expect(await pointsOf(server, assignment, student)).toBe(10);
  const changes = (await outbox(assignment, student)).filter(({ type }) => type === 'grade.changed');
  expect(changes.map(({ points }) => points)).toEqual([0, 10]);
});

test('the history pages in the order of the attempts', async () => {
  const { variant } = await begin();
  for (let n = 0; n < 3; n++) await submit(server, student, variant, wrong());
  const first = await read(server, `/variants/${variant.id}/submissions?limit=2`);
  const second = await read(server, `/variants/${variant.id}/submissions?limit=2&cursor=${first.nextCursor}`);

  expect([...first.items, ...second.items].map(({ attempt }) => attempt)).toEqual([1, 2, 3]);
  expect(second.nextCursor).toBeNull();
});

test.each([
  ['an unreadable answer', { xbar: 'about half' }, 'unreadable-answers'],
  ['the wrong dimension', { xbar: '12 kN' }, 'unreadable-answers'],
  ['blank answers', { A: ' ', xbar: '' }, 'blank-answers'],
  ['a misspelt name', { xBar: '1' }, 'invalid-input'],
  ['an inherited name', { constructor: '1' }, 'invalid-input'],
  ['a number for a text', { xbar: 12 }, 'invalid-input'],
  ['an endless text', { xbar: '1'.repeat(100_000) }, 'invalid-input'],
])('%s is refused, uses no attempt and gives away nothing of the other part', async (_, change, code) => {
  const { variant } = await begin({ maxAttempts: 1 });
  const reply = await submit(server, student, variant, { ...right(variant), ...change });

  expect([reply.status, reply.body.code]).toEqual([422, code]);
  expect(reply.text).not.toMatch(/correct|credit":1|score/);
  expect((await submit(server, student, variant, right(variant))).body).toMatchObject({ attempt: 1, score: 1 });
});

test('a repeated Idempotency-Key gets the first result, even once attempts and time have run out', async () => {
  const { variant } = await begin({ maxAttempts: 1, dueAt: new Date(Date.now() + 3_600_000) });
  const key = { 'Idempotency-Key': 'first' };
  const first = await submit(server, student, variant, halfRight(variant), key);
  server.clock.advance(7_200_000);

  expect((await submit(server, student, variant, right(variant), key)).body).toEqual(first.body);
  expect((await submit(server, student, variant, right(variant), { 'Idempotency-Key': 'second' })).status).toBe(409);
  expect(await history(variant)).toHaveLength(1);
});

test("one student's key means nothing to another's work", async () => {
  const { assignment, variant } = await begin();
  const theirs = await variantOf(server, course.classmate, assignment);
  await submit(server, student, variant, wrong(), { 'Idempotency-Key': '1' });

  expect((await submit(server, course.classmate, theirs, right(theirs), { 'Idempotency-Key': '1' })).body.score).toBe(
    1,
  );
  expect((await submit(server, course.classmate, variant, wrong(), { 'Idempotency-Key': '1' })).status).toBe(404);
});

test('the locale decides the language, and what a comma means', async () => {
  const { variant } = await begin();
  const send = (locale) =>
    server.request('POST', `/variants/${variant.id}/submissions?locale=${locale}`, {
      token: student.token,
      body: { answers: { xbar: `${variant.parameters.b / 2},00` } },
    });
  expect((await send('es')).body.answers.xbar.status).toBe('correct');
  expect((await read(server, `/variants/${variant.id}?locale=es`, student)).title).toBe('Rectángulo');
});

test('working through the options of a choice earns nothing', async () => {
  const source = rectangle({ answers: { wide: { value: 'b > h', kind: 'choice' } } });
  const { assignment, variant } = await begin({ source });
  await submit(server, student, variant, { wide: 'no' });

  expect((await submit(server, student, variant, { wide: 'yes' })).body.score).toBe(1);
  expect(await pointsOf(server, assignment, student)).toBe(0);
});

test('someone who has left the course, or whose token is revoked, can submit no more', async () => {
  const { assignment } = await begin();
  const leaver = await addPerson(server, course.id, 'student');
  const variant = await variantOf(server, leaver, assignment);
  await server.request('DELETE', `/courses/${course.id}/members/${leaver.id}`, { token: server.adminToken });
  expect((await submit(server, leaver, variant, wrong())).status).toBe(404);

  await server.prisma.token.deleteMany({ where: { userId: leaver.id } });
  expect((await submit(server, leaver, variant, wrong())).status).toBe(401);
});

describe('with two API processes on one database', () => {
  let other;
  beforeAll(async () => {
    const env = { DATABASE_URL: server.get(Settings).databaseUrl, VARIGNON_SUBMISSIONS_PER_MINUTE: `${PER_MINUTE}` };
    other = await new TestServer({ env, worker: false }).start();
  });
  afterAll(() => other.stop());
  afterEach(() => other.clock.reset());

  const atOnce = (times, send) => Promise.all(Array.from({ length: times }, (_, n) => send(n % 2 ? server : other, n)));

  test('twenty submissions at once cannot exceed the attempts', async () => {
    const { variant } = await begin({ maxAttempts: 3 });
    const replies = await atOnce(20, (api) => submit(api, student, variant, wrong()));

    expect([count(replies, 201), count(replies, 409)]).toEqual([3, 17]);
    expect((await history(variant)).map(({ attempt }) => attempt)).toEqual([1, 2, 3]);
  });

  test('twenty at once under one key are one submission', async () => {
    const { variant } = await begin();
    const replies = await atOnce(20, (api) => submit(api, student, variant, wrong(), { 'Idempotency-Key': 'same' }));

    const [only, ...others] = await history(variant);
    expect(others).toEqual([]);
    expect(replies.map(({ body }) => body.id)).toEqual(Array(20).fill(only.id));
  });

  test('simultaneous answers to different problems all reach the grade', async () => {
    const problemId = await addProblem(server, course);
    const assignment = await publish(server, course, { items: Array(6).fill({ problemId, points: 1 }) });
    const variants = await atOnce(6, (_, n) => variantOf(server, student, assignment, n));
    await atOnce(6, (api, n) => submit(api, student, variants[n], right(variants[n])));

    expect(await pointsOf(server, assignment, student)).toBe(6);
  });

  test('a class that submits together gets its own marks, each', async () => {
    const crowded = await createCourse(server);
    const students = await addStudents(server, crowded, 12);
    const assignment = await publish(server, crowded);
    const variants = await atOnce(12, (_, n) => variantOf(server, students[n], assignment));
    const answers = [wrong, halfRight, right];
    await atOnce(12, (api, n) => submit(api, students[n], variants[n], answers[n % 3](variants[n])));

    expect(await atOnce(12, (_, n) => pointsOf(server, assignment, students[n]))).toEqual(
      students.map((_, n) => (n % 3) * 5),
    );
  });

  test('a change of settings through one holds in the other at once', async () => {
    const { assignment, variant } = await begin();
    await submit(other, student, variant, wrong());
    await server.request('PATCH', `/assignments/${assignment.id}`, {
      token: server.adminToken,
      body: { maxAttempts: 1 },
    });

    expect((await submit(other, student, variant, wrong())).body.code).toBe('attempts-exhausted');
  });

  test('they share one rate limit, which is for each student', async () => {
    const { assignment, variant } = await begin();
    const now = new Date();
    for (const api of [server, other]) api.clock.set(now);
    const replies = await atOnce(PER_MINUTE + 4, (api) => submit(api, student, variant, wrong()));

    expect([count(replies, 201), count(replies, 429)]).toEqual([PER_MINUTE, 4]);
    expect(replies.find(({ status }) => status === 429).headers['retry-after']).toBe('2');
    const theirs = await variantOf(server, course.classmate, assignment);
    expect((await submit(server, course.classmate, theirs, wrong())).status).toBe(201);
  });
});

test('a reading says how each text is understood, typesets a formula, and uses no attempt', async () => {
  const answers = { A: { value: 'area', kind: 'symbolic', variables: ['b', 'h'] }, xbar: { value: 'centroid.x' } };
  const { variant } = await begin({ source: rectangle({ answers }) });
  const { body } = await server.request('POST', `/variants/${variant.id}/readings`, {
    token: student.token,
    body: { answers: { A: 'b h / 2', xbar: '3 kg' } },
  });
  expect(body.answers).toMatchObject({
    A: { status: 'read', html: expect.stringContaining('<mfrac>'), feedback: null },
    xbar: { status: 'invalid', html: null, feedback: expect.any(String) },
  });
  expect(await history(variant)).toEqual([]);
});
