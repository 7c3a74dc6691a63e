import {
  change,
  gradeOf,
  grant,
  halfRight,
  pointsOf,
  publish,
  read,
  reviewed,
  right,
  saveDraft,
  submit,
  variantOf,
  watchOutbox,
  wrong,
} from '../../../../test/support/coursework.js';
import { holdRows } from '../../../../test/support/hold-rows.js';
import { arrange, createCourse } from '../../../../test/support/people.js';
import { at } from '../../../../test/support/policy.js';
import { useServer } from '../../../../test/support/server.js';
import { releasableGrades } from '../../gradebook/ledger/releasable-grade.js';

const server = useServer();
const outbox = watchOutbox(server);
const MINUTE = 60_000;
const DAY = 86_400_000;
const START = at('2027-02-01T12:00Z');
const DUE = at(START, 7 * DAY);
let course, student;

beforeAll(async () => {
  course = await createCourse(server);
  student = course.student;
});
beforeEach(() => server.clock.set(START));

const start = (assignment, person = student) =>
  arrange(server, `/assignments/${assignment.id}/start`, {}, person.token);
const history = async (variant) => (await read(server, `/variants/${variant.id}/submissions`)).items;
const releasable = async ({ id }) => (await releasableGrades(server.prisma, id, server.clock.now())).get(student.id);
const peek = (assignment) =>
  server.request('GET', `/items/${assignment.items[0].id}/variant`, { token: student.token });

async function begin(settings) {
  const assignment = await publish(server, course, settings);
  await start(assignment);
  return { assignment, variant: await variantOf(server, student, assignment) };
}

async function runOut(assignment, time = at(DUE, 1)) {
  server.clock.set(time);
  await reviewed(server, assignment);
}

test('nothing shows before the opening', async () => {
  const assignment = await publish(server, course, { opensAt: at(START, 1) });
  expect((await peek(assignment)).body.code).toBe('not-open');
  expect((await read(server, `/assignments/${assignment.id}/sitting`, student)).items).toMatchObject([
    { title: null, variantId: null },
  ]);
});

test('work is taken at the due time and not a millisecond later', async () => {
  const { variant } = await begin({ dueAt: DUE });
  server.clock.set(DUE);
  expect((await submit(server, student, variant, wrong())).status).toBe(201);
  server.clock.advance(1);
  expect((await submit(server, student, variant, right(variant))).body).toMatchObject({ status: 409, code: 'closed' });
  expect((await saveDraft(server, student, variant, right(variant))).status).toBe(409);
});

test('late work loses its penalty, which an extension gives back and its removal takes again', async () => {
  const { assignment, variant } = await begin({ dueAt: DUE, closesAt: at(DUE, 5 * DAY), latePenaltyPerDay: 0.1 });
  server.clock.set(at(DUE, DAY + 1));
  expect((await submit(server, student, variant, right(variant))).body).toMatchObject({ score: 1, isLate: true });
  expect(await gradeOf(server, assignment, student)).toMatchObject({ points: 8, isLate: true });

  await grant(server, assignment, student, 'extension', { dueAt: at(DUE, 2 * DAY), reason: 'Ill' });
  expect(await gradeOf(server, assignment, student)).toMatchObject({ points: 10, isLate: false });
  expect((await read(server, `/assignments/${assignment.id}/extensions`)).items).toMatchObject([
    { userId: student.id },
  ]);
  expect((await outbox(assignment, student)).at(-1)).toMatchObject({
    cause: 'extension',
    previousPoints: 8,
    points: 10,
  });

  await server.request('DELETE', `/assignments/${assignment.id}/students/${student.id}/extension`, {
    token: server.adminToken,
  });
  expect(await pointsOf(server, assignment, student)).toBe(8);
});

test('the close is announced once, makes grades final, and is announced again if it is moved', async () => {
  const { assignment, variant } = await begin({ dueAt: DUE });
  await saveDraft(server, student, variant, right(variant));
  await runOut(assignment);
  await reviewed(server, assignment);

  expect(await outbox(assignment)).toEqual([{ type: 'assignment.closed', closedAt: DUE.toISOString() }]);
  expect(await outbox(assignment, student)).toMatchObject([{ cause: 'close', points: 0, isFinal: true }]);
  expect(await releasable(assignment)).toMatchObject({ points: 0, hasWork: false, isClosed: true });

  await change(server, assignment, { dueAt: at(DUE, DAY) });
  await reviewed(server, assignment);
  await runOut(assignment, at(DUE, DAY + 1));
  expect(await outbox(assignment)).toHaveLength(2);
  expect((await outbox(assignment, student)).map(({ isFinal }) => isFinal)).toEqual([true, false, true]);
});

describe('under a time limit', () => {
  const timed = { timeLimitMinutes: 30 };
  const TIME_UP = at(START, 30 * MINUTE + 1);

  test('the problems wait for the start, and starting again gains no time', async () => {
    const assignment = await publish(server, course, timed);
    expect((await peek(assignment)).body.code).toBe('not-started');

    const { endsAt } = await start(assignment);
    server.clock.advance(MINUTE);
    expect(endsAt).toBe(at(START, 30 * MINUTE).toISOString());
    expect(await start(assignment)).toMatchObject({ endsAt, phase: 'open' });
  });

  test('the last readable draft of each part is marked, once, while the last typed is what reloads', async () => {
    const { assignment, variant } = await begin(timed);
    const { A, xbar } = right(variant);
    await saveDraft(server, student, variant, { A: '1', xbar });
    await saveDraft(server, student, variant, { A, xbar: '3 * (' });
    expect((await variantOf(server, student, assignment)).draft.answers).toEqual({ A, xbar: '3 * (' });

    await runOut(assignment, TIME_UP);
    await change(server, assignment, { title: 'Looked at again' });
    await reviewed(server, assignment);
    expect(await history(variant)).toMatchObject([{ typed: { A, xbar }, score: 1, isAutomatic: true }]);
    expect(await pointsOf(server, assignment, student)).toBe(10);
  });

  test('a draft does not undo a later submission', async () => {
    const { assignment, variant } = await begin({ ...timed, keep: 'last' });
    await saveDraft(server, student, variant, wrong());
    await submit(server, student, variant, right(variant));
    await saveDraft(server, student, variant, { A: '', xbar: 'er' });
    await runOut(assignment, TIME_UP);

    expect(await history(variant)).toHaveLength(1);
    expect(await pointsOf(server, assignment, student)).toBe(10);
  });

  test('a draft adds to the submission before it', async () => {
    const { assignment, variant } = await begin({ ...timed, keep: 'last' });
    await submit(server, student, variant, halfRight(variant));
    await saveDraft(server, student, variant, { A: '??', xbar: right(variant).xbar });
    await runOut(assignment, TIME_UP);

    expect(await pointsOf(server, assignment, student)).toBe(10);
  });

  test('extra minutes and attempts are for one student only', async () => {
    const { assignment, variant } = await begin({ ...timed, maxAttempts: 1 });
    await start(assignment, course.classmate);
    const theirs = await variantOf(server, course.classmate, assignment);
    await submit(server, student, variant, wrong());
    await grant(server, assignment, student, 'extension', { extraMinutes: 15, extraAttempts: 1 });
    await runOut(assignment, TIME_UP);

    expect((await submit(server, student, variant, right(variant))).body).toMatchObject({ score: 1, attemptsLeft: 0 });
    expect((await submit(server, course.classmate, theirs, right(theirs))).body.code).toBe('closed');
  });
});

test("an exam's grade reaches other systems only with its release, and a student still sitting it later", async () => {
  const { assignment, variant } = await begin({ mode: 'exam', dueAt: DUE });
  await grant(server, assignment, course.classmate, 'extension', { dueAt: at(DUE, DAY) });
  await submit(server, student, variant, right(variant));
  await runOut(assignment);
  expect(await outbox(assignment, student)).toMatchObject([{ type: 'submission.graded', score: null }]);
  expect(await releasable(assignment)).toBeUndefined();

  await arrange(server, `/assignments/${assignment.id}/release`);
  await reviewed(server, assignment);
  expect((await outbox(assignment, student)).slice(1)).toMatchObject([{ cause: 'release', points: 10, isFinal: true }]);
  expect(await releasable(assignment)).toMatchObject({ points: 10, maxPoints: 10, isComplete: true });
  expect(await outbox(assignment, course.classmate)).toEqual([]);

  await runOut(assignment, at(DUE, DAY + 1));
  expect(await outbox(assignment, course.classmate)).toMatchObject([{ cause: 'release', points: 0 }]);
});

test('closing holds no student while it waits for a change of the assignment, so the two cannot deadlock', async () => {
  const assignment = await publish(server, course, { dueAt: DUE });
  await submit(server, student, await variantOf(server, student, assignment), wrong());
  await reviewed(server, assignment);
  // Already announced, so that only the closing itself can be found waiting.
  await server.pool.query('UPDATE "Assignment" SET "closeAnnouncedAt" = now() WHERE id = $1', [assignment.id]);
  const hold = await holdRows(server, 'SELECT FROM "Assignment" WHERE id = $1 FOR UPDATE', [assignment.id]);
  server.clock.set(at(DUE, MINUTE));
  await server.sweep();
  await hold.blocked();

  const students = 'SELECT FROM "Participation" WHERE "assignmentId" = $1 FOR UPDATE NOWAIT';
  await hold.query(students, [assignment.id]).finally(hold.release);
  await reviewed(server, assignment);
  expect(await releasable(assignment)).toMatchObject({ isClosed: true });
});
