import {
  addProblem,
  addStudents,
  dealt,
  draftAssignment,
  pointsOf,
  publish,
  read,
  rectangle,
  right,
  storeVersion,
  submit,
  variantOf,
  wrong,
} from '../../../test/support/coursework.js';
import { addPerson, arrange, createCourse } from '../../../test/support/people.js';
import { useServer } from '../../../test/support/server.js';
import { Dealer } from './dealer.worker.js';

const server = useServer();
afterEach(() => server.startWorker());

/** A rectangle with exactly `count` variants. */
const withVariants = (count) =>
  rectangle({ parameters: { b: { from: 101, to: 100 + count, step: 1, unit: 'mm' }, h: 20 } });
const variantsIn = (assignment) => server.prisma.variant.findMany({ where: { item: { assignmentId: assignment.id } } });
const widths = async (assignment) => (await variantsIn(assignment)).map(({ drawing }) => drawing.parameters.b);
const ask = (method, person, assignment) =>
  server.request(method, `/items/${assignment.items[0].id}/variant`, { token: person.token });

test('a student is told to wait until the worker has made their variant, and then always gets the same one', async () => {
  const course = await createCourse(server);
  await server.stopWorker();
  const assignment = await publish(server, course);

  const waiting = await ask('GET', course.student, assignment);
  expect([waiting.status, waiting.headers['retry-after']]).toEqual([202, '1']);
  expect(await dealt(server, assignment, 'dealing')).toMatchObject({ total: 2, made: 0 });

  await server.startWorker();
  const variant = await variantOf(server, course.student, assignment);
  expect(variant.statement).toContain(`${variant.parameters.b}`);
  expect(variant.answers).toMatchObject([
    { name: 'A', kind: 'number' },
    { name: 'xbar', kind: 'number', unit: 'mm' },
  ]);
  expect(await dealt(server, assignment)).toMatchObject({ total: 2, made: 2, failed: 0 });

  await arrange(server, `/assignments/${assignment.id}/publish`);
  await server.worker.get(Dealer).deal({ assignmentId: assignment.id });
  expect(await variantOf(server, course.student, assignment)).toMatchObject({
    id: variant.id,
    parameters: variant.parameters,
  });
});

test('a variant comes with its figure and a description of it', async () => {
  const course = await createCourse(server);
  const { figure, parameters } = await variantOf(server, course.student, await publish(server, course));

  expect(figure.svg).toMatch(/^<svg/);
  expect(figure.description).toContain(`${parameters.b}`);
});

test('classmates all differ while the ranges allow, across batches, rival workers and late joiners', async () => {
  const course = await createCourse(server);
  await addStudents(server, course, 247);
  const assignment = await publish(server, course, { source: withVariants(250) });
  await Promise.all([1, 2].map(() => server.worker.get(Dealer).deal({ assignmentId: assignment.id })));
  await dealt(server, assignment);
  await addPerson(server, course.id, 'student');

  expect(await dealt(server, assignment)).toMatchObject({ made: 250 });
  expect(new Set(await widths(assignment)).size).toBe(250);
});

test('where the ranges are too small, the repeats are spread evenly', async () => {
  const course = await createCourse(server);
  await addStudents(server, course, 10);
  const assignment = await publish(server, course, { source: withVariants(3) });
  await dealt(server, assignment);

  expect((await widths(assignment)).sort()).toEqual([101, 102, 103].flatMap((b) => Array(4).fill(b)));
});

test('the sweep makes up for a job that was lost', async () => {
  const course = await createCourse(server);
  const assignment = await draftAssignment(server, course);
  await server.prisma.assignment.update({ where: { id: assignment.id }, data: { publishedAt: new Date() } });
  await server.sweep();
  await dealt(server, assignment);

  await addStudents(server, course, 1);
  await server.sweep();
  expect(await dealt(server, assignment)).toMatchObject({ made: 3 });
});

test('a problem that cannot be drawn is reported, holds up no other, and is mended by publishing again', async () => {
  const course = await createCourse(server);
  const broken = await addProblem(server, course, rectangle({ require: ['b < h'] }));
  const items = [broken, await addProblem(server, course)].map((problemId) => ({ problemId, points: 1 }));
  const assignment = await publish(server, course, { items });

  const { made, failures } = await dealt(server, assignment, 'failed');
  expect(made).toBe(2);
  expect(failures).toEqual([{ itemId: assignment.items[0].id, students: 2, reason: expect.stringContaining('b < h') }]);
  const refusal = await ask('GET', course.student, assignment);
  expect([refusal.status, refusal.body.code]).toEqual([409, 'variant-failed']);
  expect(refusal.text).not.toContain('b < h');

  await storeVersion(server, broken, rectangle());
  await arrange(server, `/assignments/${assignment.id}/publish`);
  expect(await dealt(server, assignment)).toMatchObject({ made: 4, failures: [] });
});

test('each student draws different problems from a pool, and the class sees them all', async () => {
  const course = await createCourse(server);
  await addStudents(server, course, 38);
  const problemIds = await Promise.all([1, 2, 3].map(() => addProblem(server, course)));
  const assignment = await publish(server, course, { items: [{ problemIds, draw: 2, points: 5 }] });
  await dealt(server, assignment);

  const variants = await variantsIn(assignment);
  expect(assignment.maxPoints).toBe(10);
  expect(new Set(variants.map((row) => row.participationId + row.problemVersionId)).size).toBe(80);
  expect(new Set(variants.map((row) => row.problemVersionId)).size).toBe(3);
});

describe('practice', () => {
  test('gives a different variant on request, with fresh attempts, and keeps the best score', async () => {
    const course = await createCourse(server);
    const { student } = course;
    const assignment = await publish(server, course, { mode: 'practice', maxAttempts: 1, source: withVariants(2) });
    const first = await variantOf(server, student, assignment);
    await submit(server, student, first, right(first));

    expect((await ask('POST', student, assignment)).status).toBe(202);
    const second = await variantOf(server, student, assignment);
    expect(second).toMatchObject({ round: 2, attemptsLeft: 1, showsSolution: false });
    expect(await read(server, `/variants/${first.id}`, student)).toMatchObject({
      attemptsUsed: 1,
      isSolved: true,
      showsSolution: true,
    });
    expect(second.parameters.b).not.toBe(first.parameters.b);
    expect((await submit(server, student, first, wrong())).body.code).toBe('variant-replaced');
    expect((await submit(server, student, second, wrong())).body.attempt).toBe(1);
    expect(await pointsOf(server, assignment, student)).toBe(10);
  });

  test('is the only mode that does', async () => {
    const course = await createCourse(server);
    expect((await ask('POST', course.student, await publish(server, course))).body.code).toBe('not-practice');
  });
});

test('staff try an unpublished assignment as a student would, and leave no trace in the grades', async () => {
  const course = await createCourse(server);
  const { assistant } = course;
  const assignment = await draftAssignment(server, course, { maxAttempts: 1, opensAt: '2099-01-01' });
  expect((await ask('GET', assistant, assignment)).status).toBe(403);
  expect((await ask('GET', course.student, assignment)).status).toBe(404);

  await arrange(server, `/assignments/${assignment.id}/trial`, {}, assistant.token);
  const variant = await variantOf(server, assistant, assignment);
  expect(variant.hintsHtml).toEqual([]);
  expect((await submit(server, assistant, variant, right(variant))).body.score).toBe(1);
  expect((await submit(server, assistant, variant, right(variant))).status).toBe(409);

  expect((await read(server, `/assignments/${assignment.id}/grades`)).items.map(({ points }) => points)).toEqual([
    0, 0,
  ]);
  expect((await read(server, `/assignments/${assignment.id}/grade-changes`)).items).toEqual([]);
  expect(await read(server, `/assignments/${assignment.id}/analytics`)).toMatchObject({ started: 0, problems: [] });

  await arrange(server, `/assignments/${assignment.id}/trial`, {}, assistant.token);
  expect(await variantOf(server, assistant, assignment)).toMatchObject({ attemptsLeft: 1 });
});

test('a student who joins the staff may try the assignment, unless that would replace their work', async () => {
  const course = await createCourse(server);
  const assignment = await publish(server, course);
  await variantOf(server, course.classmate, assignment);
  await submit(server, course.student, await variantOf(server, course.student, assignment), { xbar: '1' });

  const statuses = [];
  for (const { email, name, token } of [course.classmate, course.student]) {
    await arrange(server, `/courses/${course.id}/members`, { email, name, role: 'assistant' });
    statuses.push((await server.request('POST', `/assignments/${assignment.id}/trial`, { token })).status);
  }
  expect(statuses).toEqual([201, 409]);
});

test('a reload gives the same figure, in each language', async () => {
  const course = await createCourse(server);
  const { id, figure } = await variantOf(server, course.student, await publish(server, course));
  const again = async (locale) => (await read(server, `/variants/${id}?locale=${locale}`, course.student)).figure;
  const persian = await again('fa');
  expect(persian.description).toMatch(/\p{Script=Arabic}/u);
  expect([await again('en'), await again('fa')]).toEqual([figure, persian]);
});

test("staff see a student's exact variant, with its key", async () => {
  const course = await createCourse(server);
  const assignment = await publish(server, course);
  const { id, statement, parameters } = await variantOf(server, course.student, assignment);

  const work = await read(server, `/assignments/${assignment.id}/students/${course.student.id}`, course.assistant);
  expect(work.items[0].variantIds).toEqual([id]);
  expect(await read(server, `/variants/${id}`, course.assistant)).toMatchObject({ statement, canSubmit: false });
  const { answers } = await read(server, `/variants/${id}/key`, course.assistant);
  const half = parameters.b / 2;
  expect(answers.xbar).toEqual({ value: expect.closeTo(half), unit: 'mm', text: `${half} mm` });
});

test('homework gives a hint with each attempt, and the solution once it has closed', async () => {
  const course = await createCourse(server);
  const { student } = course;
  const assignment = await publish(server, course, { dueAt: new Date(Date.now() + 3_600_000) });
  const variant = await variantOf(server, student, assignment);
  await submit(server, student, variant, wrong());
  const solution = () => server.request('GET', `/variants/${variant.id}/solution`, { token: student.token });

  expect((await variantOf(server, student, assignment)).hintsHtml).toEqual([expect.stringContaining('Sketch it.')]);
  expect((await solution()).body.code).toBe('solution-withheld');
  server.clock.advance(7_200_000);
  expect((await solution()).body.html).toContain(`${variant.parameters.b / 2}`);
  server.clock.reset();
});
