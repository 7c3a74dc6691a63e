import { admitStudents } from '../../src/server/assignments/participations.js';
import {
  addStudents,
  change,
  dealt,
  grant,
  publish,
  rectangle,
  regradeIn,
  reviewed,
  right,
  saveDraft,
  storeVersion,
  submit,
  variantOf,
} from '../support/coursework.js';
import { eventually } from '../support/eventually.js';
import { holdRows } from '../support/hold-rows.js';
import { LOOPBACK } from '../support/lms/scenario.js';
import { arrange, createCourse } from '../support/people.js';
import { useReceiver } from '../support/receiver.js';
import { useServer } from '../support/server.js';

// Locks are taken from the top down: course, assignment, standing, work. Whoever waits for one holds none below it.
const server = useServer(LOOPBACK);
const receiver = useReceiver();
const token = server.adminToken;

const lock = (table, column = 'id') => `SELECT FROM "${table}" WHERE "${column}" = $1 FOR UPDATE`;

async function begin(settings = {}) {
  await server.startWorker();
  const course = await createCourse(server);
  const assignment = await publish(server, course, settings);
  await dealt(server, assignment);
  await reviewed(server, assignment);
  return { course, assignment, variant: await variantOf(server, course.student, assignment) };
}

/** Makes `act` wait for the upper rows, and fails if it has taken the lower ones by then. No worker may take them. */
async function whileHolding([upper, upperId], [lower, lowerId], act) {
  await server.stopWorker();
  const hold = await holdRows(server, upper, [upperId]);
  const acting = act();
  await hold.blocked();
  await hold.query(`${lower} NOWAIT`, [lowerId]).finally(hold.release);
  return (await acting).status;
}

test('a draft waits for its standing, which an erasure takes first', async () => {
  const { course, variant } = await begin({ mode: 'exam', dueAt: '2999-01-01' });
  const draft = () => saveDraft(server, course.student, variant, right(variant));
  await draft();
  const [standing, work] = [
    [lock('Participation', 'userId'), course.student.id],
    [lock('Draft', 'variantId'), variant.id],
  ];
  expect(await whileHolding(standing, work, draft)).toBe(200);
});

test('a change or a copy of an assignment waits for its course, which a deletion takes first', async () => {
  const { course, assignment, variant } = await begin();
  await submit(server, course.student, variant, right(variant));
  const rows = [
    [lock('Course'), course.id],
    [lock('Assignment'), assignment.id],
  ] as const;
  const copy = () => server.request('POST', `/assignments/${assignment.id}/copies`, { token, body: {} });
  expect(await whileHolding(...rows, () => change(server, assignment, { attemptPenalty: 0.1 }))).toBe(200);
  expect(await whileHolding(...rows, copy)).toBe(201);
});

test('ending the trial of someone who has become a student waits for the assignment', async () => {
  const { course, assignment } = await begin();
  const { id: userId } = course.assistant;
  await server.stopWorker();
  await arrange(server, `/assignments/${assignment.id}/trial`, {}, course.assistant.token);
  await server.prisma.membership.updateMany({ where: { userId }, data: { role: 'student' } });

  const extend = () => grant(server, assignment, course.assistant, 'extension', { extraAttempts: 1 });
  const status = whileHolding([lock('Assignment'), assignment.id], [lock('Participation', 'userId'), userId], extend);
  expect(await status).toBe(200);
});

test('erasing an account waits for its courses', async () => {
  const { course } = await begin();
  const { id } = course.student;
  const erase = () => server.request('DELETE', `/users/${id}`, { token });
  expect(await whileHolding([lock('Course'), course.id], [lock('Participation', 'userId'), id], erase)).toBe(204);
});

test('the outbox gives way to the deletion of a course, which needs its notes', async () => {
  const { course, assignment } = await begin();
  await arrange(server, `/courses/${course.id}/webhooks`, { url: receiver.url, events: ['assignment.closed'] });
  const hold = await holdRows(server, lock('Course'), [course.id]);
  const note = { type: 'assignment.closed', courseId: course.id, assignmentId: assignment.id, data: {} };
  await server.prisma.outboxEvent.create({ data: { ...note, createdAt: new Date() } });

  await hold.blocked();
  const notes = `${lock('OutboxEvent', 'courseId')} SKIP LOCKED`;
  await eventually(async () => expect((await hold.query(notes, [course.id])).rowCount).toBe(1)).finally(hold.release);
  await eventually(() => expect(receiver.requests).toHaveLength(1));
});

/** Deletes a row, and commits only once `act` is waiting for it. */
async function whileDeleting(table, id, act) {
  const hold = await holdRows(server, `DELETE FROM "${table}" WHERE id = $1`, [id]);
  const acting = act();
  await hold.blocked();
  await hold.query('COMMIT').finally(hold.release);
  return acting;
}

test('admitting a class passes over a student or an assignment that is deleted meanwhile', async () => {
  const { course, assignment } = await begin();
  const admit = () => admitStudents(server.prisma, assignment, new Date());
  const admitted = () => server.prisma.participation.count({ where: { assignmentId: assignment.id } });
  await server.stopWorker();
  const [erased] = await addStudents(server, course, 2);
  await whileDeleting('User', erased.id, admit);
  expect(await admitted()).toBe(3);

  await addStudents(server, course, 1);
  await whileDeleting('Assignment', assignment.id, admit);
  expect(await admitted()).toBe(0);
});

test('a regrade’s preview passes over a student who is erased meanwhile', async () => {
  const { course, assignment, variant } = await begin();
  await submit(server, course.student, variant, right(variant));
  await storeVersion(server, assignment.items[0].problemId, rectangle({ answers: { A: { value: 'b', unit: 'mm' } } }));
  const preview = () => arrange(server, `/assignments/${assignment.id}/regrades`);

  const regrade = await whileDeleting('User', course.student.id, preview);
  expect(await regradeIn(server, regrade, 'previewed')).toMatchObject({ losing: 0 });
  expect(server.logs.filter(({ msg }) => msg === 'A job failed')).toEqual([]);
});

test('an assignment that is deleted while it is being copied leaves no copy', async () => {
  const { course, assignment } = await begin();
  const copy = () => server.request('POST', `/assignments/${assignment.id}/copies`, { token, body: {} });
  expect((await whileDeleting('Assignment', assignment.id, copy)).status).toBe(404);
  expect(await server.prisma.assignment.count({ where: { courseId: course.id } })).toBe(0);
});
