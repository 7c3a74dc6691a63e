import {
  addStudents,
  change,
  grant,
  pointsOf,
  previewRegrade,
  publish,
  read,
  rectangle,
  regradeIn,
  right,
  storeVersion,
  submit,
  variantOf,
  watchOutbox,
  wrong,
} from '../../../test/support/coursework.js';
import { holdRows } from '../../../test/support/hold-rows.js';
import { addPerson, arrange, createCourse } from '../../../test/support/people.js';
import { useServer } from '../../../test/support/server.js';

const server = useServer();
const outbox = watchOutbox(server);

/** The author asked for x̄ but wrote ȳ. */
const MISTAKEN = rectangle({ answers: { xbar: { value: 'centroid.y', unit: 'mm' } } });
const CORRECTED = rectangle({ answers: { xbar: { value: 'centroid.x', unit: 'mm' } } });

const apply = async (regrade, body = {}) =>
  regradeIn(server, await arrange(server, `/regrades/${regrade.id}/apply`, body), 'applied');
const audit = async (assignment) =>
  (await read(server, `/assignments/${assignment.id}/grade-changes`)).items.filter(({ cause }) => cause === 'regrade');

async function answer(assignment, person, answers) {
  const variant = await variantOf(server, person, assignment);
  await submit(server, person, variant, answers(variant));
  return variant;
}
const trueAnswer = (variant) => ({ xbar: right(variant).xbar });

/** One student was right and marked wrong; the other matched the author's mistake. */
async function misgraded() {
  const course = await createCourse(server);
  const { student: wronged, classmate: lucky } = course;
  const assignment = await publish(server, course, { source: MISTAKEN });
  const variant = await answer(assignment, wronged, trueAnswer);
  await answer(assignment, lucky, ({ parameters }) => ({ xbar: `${parameters.h / 2}` }));
  await storeVersion(server, assignment.items[0].problemId, CORRECTED);
  const points = () => Promise.all([wronged, lucky].map((person) => pointsOf(server, assignment, person)));
  return { course, assignment, variant, wronged, lucky, points };
}

test('work that comes after a regrade is marked against the corrected reference', async () => {
  const { assignment, variant, wronged } = await misgraded();
  await apply(await previewRegrade(server, assignment));
  expect((await submit(server, wronged, variant, trueAnswer(variant))).body.score).toBe(1);
});

test('the preview shows who gains and who loses, and changes nothing', async () => {
  const { assignment, wronged, lucky, points } = await misgraded();
  const regrade = await previewRegrade(server, assignment);

  expect(regrade).toMatchObject({ total: 2, done: 2, gaining: 1, losing: 1, failing: 0 });
  expect((await read(server, `/regrades/${regrade.id}/effects`)).items).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ userId: wronged.id, before: 0, after: 10, afterNeverLower: 10 }),
      expect.objectContaining({ userId: lucky.id, before: 10, after: 0, afterNeverLower: 10 }),
    ]),
  );
  expect(await points()).toEqual([0, 10]);
});

test('applying it marks the stored text again under the same parameters, and deletes nothing', async () => {
  const { course, assignment, variant, wronged, points } = await misgraded();
  await apply(await previewRegrade(server, assignment), { reason: 'Asked for the wrong axis' });

  expect(await points()).toEqual([10, 0]);
  expect(await variantOf(server, wronged, assignment)).toMatchObject({
    id: variant.id,
    parameters: variant.parameters,
  });
  expect((await read(server, `/variants/${variant.id}/submissions`, wronged)).items).toMatchObject([{ score: 1 }]);
  const former = await server.prisma.formerMarks.findMany({ where: { submission: { variantId: variant.id } } });
  expect(former).toMatchObject([{ marks: { score: 0 } }]);
  expect(await audit(assignment)).toMatchObject(Array(2).fill({ reason: 'Asked for the wrong axis' }));
  expect((await outbox(assignment, wronged)).at(-1)).toMatchObject({ cause: 'regrade', previousPoints: 0, points: 10 });
  expect((await read(server, `/assignments/${assignment.id}`)).needsRegrade).toBe(false);

  const newcomer = await addPerson(server, course.id, 'student');
  await answer(assignment, newcomer, trueAnswer);
  expect(await pointsOf(server, assignment, newcomer)).toBe(10);
});

test('the promise never to lower a grade outlasts later attempts and extensions', async () => {
  const { assignment, lucky, points } = await misgraded();
  expect(await apply(await previewRegrade(server, assignment), { neverLower: true })).toMatchObject({
    gaining: 1,
    losing: 0,
  });
  await answer(assignment, lucky, () => ({ xbar: '1' }));
  await grant(server, assignment, lucky, 'extension', { extraAttempts: 1 });

  expect(await points()).toEqual([10, 10]);
});

test('an override survives, and its removal reveals the regraded score', async () => {
  const { assignment, wronged, points } = await misgraded();
  const override = { itemId: assignment.items[0].id, reason: 'Showed their working' };
  await grant(server, assignment, wronged, 'override', { ...override, points: 7 });
  await apply(await previewRegrade(server, assignment));
  expect(await points()).toEqual([7, 0]);

  await grant(server, assignment, wronged, 'override', { ...override, points: null });
  expect(await points()).toEqual([10, 0]);
});

test('a change of policy waits for a regrade', async () => {
  const course = await createCourse(server);
  const assignment = await publish(server, course, { attemptPenalty: 0.5 });
  for (const answers of [wrong, right]) await answer(assignment, course.student, answers);

  expect((await change(server, assignment, { attemptPenalty: 0.1 })).body.needsRegrade).toBe(true);
  expect(await pointsOf(server, assignment, course.student)).toBe(5);
  await apply(await previewRegrade(server, assignment));
  expect(await pointsOf(server, assignment, course.student)).toBe(9);
});

test('a preview that the problem or the settings have overtaken cannot be applied', async () => {
  const { assignment } = await misgraded();
  const edits = [
    () => storeVersion(server, assignment.items[0].problemId, rectangle()),
    () => change(server, assignment, { keep: 'last' }),
  ];
  for (const edit of edits) {
    const { id } = await previewRegrade(server, assignment);
    await edit();
    expect((await server.request('POST', `/regrades/${id}/apply`, { token: server.adminToken })).body.code).toBe(
      'preview-stale',
    );
  }
});

test('a variant that the corrected problem cannot solve keeps its marks, and is reported', async () => {
  const { assignment, points } = await misgraded();
  const parameters = { b: { from: 1000, to: 1100, step: 10, unit: 'mm' }, h: { fixed: 20, unit: 'mm' } };
  await storeVersion(
    server,
    assignment.items[0].problemId,
    rectangle({ parameters, answers: { xbar: { value: 'sqrt(b - 999)' } } }),
  );

  expect(await apply(await previewRegrade(server, assignment))).toMatchObject({ failing: 2, gaining: 0, losing: 0 });
  expect(await points()).toEqual([0, 10]);
});

test('a submission that arrives while its student is being regraded is regraded too', async () => {
  const { assignment, lucky, points } = await misgraded();
  const regrade = await previewRegrade(server, assignment);
  await server.stopWorker();
  await arrange(server, `/regrades/${regrade.id}/apply`);

  // Standings are locked in order of id, so holding the first stops the worker after marking and before the second.
  const [first, second] = await server.prisma.participation.findMany({
    where: { assignmentId: assignment.id },
    orderBy: { id: 'asc' },
  });
  await server.prisma.participation.updateMany({
    where: { assignmentId: assignment.id },
    data: { isDealt: true, reviewAt: null },
  });
  const hold = await holdRows(server, `SELECT FROM "Participation" WHERE id = $1 FOR NO KEY UPDATE`, [first.id]);
  await server.startWorker();
  await hold.blocked();
  expect(second.userId).toBe(lucky.id);
  await answer(assignment, lucky, trueAnswer);
  await hold.release();

  await regradeIn(server, regrade, 'applied');
  expect(await points()).toEqual([10, 10]);
});

test("when the worker's connection is cut half-way, nothing is lost and nothing doubled", async () => {
  const course = await createCourse(server);
  const students = await addStudents(server, course, 23);
  const assignment = await publish(server, course, { source: MISTAKEN });
  for (const person of students) await answer(assignment, person, trueAnswer);
  await storeVersion(server, assignment.items[0].problemId, CORRECTED);
  const regrade = await previewRegrade(server, assignment);

  // Holding the last variant stops the worker inside its last batch, with some of that batch written.
  const hold = await holdRows(
    server,
    `SELECT FROM "Variant" WHERE "itemId" = $1 ORDER BY "participationId" DESC LIMIT 1 FOR UPDATE`,
    [assignment.items[0].id],
  );
  await arrange(server, `/regrades/${regrade.id}/apply`);
  await server.pool.query('SELECT pg_terminate_backend($1)', [await hold.blocked()]);
  expect(await read(server, `/regrades/${regrade.id}`)).toMatchObject({ state: 'applying', done: 20, total: 25 });
  await hold.release();

  expect(await apply(regrade)).toMatchObject({ done: 25, gaining: 23 });
  const changes = await audit(assignment);
  expect(changes.map(({ userId }) => userId).sort()).toEqual(students.map(({ id }) => id).sort());
  expect(changes).toMatchObject(Array(23).fill({ before: 0, after: 10 }));
});

test('a right answer stays right when its text would now be refused', async () => {
  const course = await createCourse(server);
  const assignment = await publish(server, course);
  await answer(assignment, course.student, right);
  const { answers } = JSON.parse(rectangle());
  const strict = rectangle({ answers: { ...answers, A: { ...answers.A, unitRequired: true } } });
  await storeVersion(server, assignment.items[0].problemId, strict);

  expect(await apply(await previewRegrade(server, assignment))).toMatchObject({ losing: 0 });
  expect(await pointsOf(server, assignment, course.student)).toBe(10);
});

test('a bare number keeps the unit that stood beside its box, through any number of regrades', async () => {
  const course = await createCourse(server);
  const assignment = await publish(server, course);
  await answer(assignment, course.student, right);
  const { answers } = JSON.parse(rectangle());
  for (const unit of ['cm^2', 'm^2']) {
    const source = rectangle({ answers: { ...answers, A: { ...answers.A, unit } } });
    await storeVersion(server, assignment.items[0].problemId, source);
    await apply(await previewRegrade(server, assignment));
    expect(await pointsOf(server, assignment, course.student)).toBe(10);
  }
});

test('a regrade holds nothing while it waits for a change of its assignment, so the two cannot deadlock', async () => {
  const { assignment } = await misgraded();
  const { id } = await previewRegrade(server, assignment);
  const hold = await holdRows(server, 'SELECT FROM "Assignment" WHERE id = $1 FOR UPDATE', [assignment.id]);
  await server.pool.query(`UPDATE "Regrade" SET state = 'applying', cursor = NULL, done = 0 WHERE id = $1`, [id]);
  await server.sweep();
  await hold.blocked();

  await hold.query('SELECT FROM "Regrade" WHERE id = $1 FOR UPDATE NOWAIT', [id]).finally(hold.release);
  await regradeIn(server, { id }, 'applied');
});
