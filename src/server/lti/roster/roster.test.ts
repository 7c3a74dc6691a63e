import { change, right } from '../../../../test/support/coursework.js';
import { eventually } from '../../../../test/support/eventually.js';
import { call, linkedCourse, LOOPBACK, passedBack, studentAt, useLms } from '../../../../test/support/lms/scenario.js';
import { launchInto } from '../../../../test/support/lms/visit.js';
import { Refusal } from '../../../../test/support/lms/vocabulary.js';
import { addPerson } from '../../../../test/support/people.js';
import { useServer } from '../../../../test/support/server.js';

const server = useServer(LOOPBACK);
const moodle = useLms(server, 'moodle');
const canvas = useLms(server, 'canvas');
afterEach(() => server.clock.reset());

const settled = ({ courseId }) =>
  eventually(async () => {
    const { roster } = (await call(server, 'GET', `/courses/${courseId}/lms`)).connection;
    expect(roster.isPending).toBe(false);
    return roster;
  });
async function readNow(linked) {
  await call(server, 'POST', `/courses/${linked.courseId}/lms/roster`);
  return settled(linked);
}
async function rolesIn({ courseId }) {
  const { items } = await call(server, 'GET', `/courses/${courseId}/members?limit=1000`);
  return Object.fromEntries(items.map(({ name, role }) => [name, role]));
}

it("reads every page after a course's first launch, and takes those who are active and have a role", async () => {
  const course = canvas.addCourse();
  const user = canvas.enrol(course, 'teacher', { name: 'Teacher' });
  const students = Array.from({ length: 120 }, () => canvas.enrol(course, 'student'));
  for (const role of ['assistant', 'designer', 'observer'] as const) canvas.enrol(course, role, { name: role });
  course.members.get(students.pop()!.id)!.status = 'Inactive';

  const session = await launchInto(canvas, { user, course });
  expect(await settled(session)).toMatchObject({ report: { listed: 122, added: 120, removed: 0 }, failure: null });
  const expected = Object.fromEntries(students.map(({ name }) => [name, 'student']));
  expect(await rolesIn(session)).toEqual({ ...expected, Teacher: 'instructor', assistant: 'assistant' });
  expect(canvas.callsTo('roster')).toHaveLength(3);
});

it("lets a launch's role outrank Moodle's roster", async () => {
  const linked = await linkedCourse(server, moodle);
  const user = moodle.enrol(linked.course, 'assistant', { name: 'Non-editing' });
  await readNow(linked);
  expect(await rolesIn(linked)).toMatchObject({ 'Non-editing': 'student' });
  await launchInto(moodle, { ...linked, user });
  await readNow(linked);
  expect(await rolesIn(linked)).toMatchObject({ 'Non-editing': 'instructor' });
});

it('sends a zero for a student who never came, and parks none for a teacher whom Moodle called a learner', async () => {
  const linked = await linkedCourse(server, moodle);
  const [absent, teacher] = [moodle.enrol(linked.course, 'student'), moodle.enrol(linked.course, 'assistant')];
  await readNow(linked);
  await change(server, linked.assignment, { dueAt: '2020-01-01' });
  await eventually(() => {
    expect(moodle.gradeOf(linked.activity, absent)).toBe(0);
    expect(moodle.callsTo('score').map(({ body }) => body['userId'])).toContain(teacher.id);
  });
  expect(await passedBack(server, linked)).toMatchObject([{ name: absent.name, state: 'sent' }]);
});

it('removes those who left, keeps members added by hand, and sends the grade of one who returns', async () => {
  const linked = await linkedCourse(server, moodle);
  const { user, answer } = await studentAt(server, moodle, linked);
  await addPerson(server, linked.courseId, 'assistant', { name: 'By hand' });
  await answer(right);
  await eventually(() => expect(moodle.gradeOf(linked.activity, user)).toBe(10));

  linked.course.members.delete(user.id);
  linked.activity.column.cells.clear();
  expect((await readNow(linked)).report).toEqual({ listed: 1, added: 0, removed: 1 });
  expect(await rolesIn(linked)).toEqual({ 'Ines Instructor': 'instructor', 'By hand': 'assistant' });

  moodle.enrol(linked.course, 'student', user);
  await readNow(linked);
  await eventually(() => expect(moodle.gradeOf(linked.activity, user)).toBe(10));
});

it('removes nobody after an incomplete or an empty reading', async () => {
  const linked = await linkedCourse(server, canvas);
  for (let count = 0; count < 60; count++) canvas.enrol(linked.course, 'student');
  await readNow(linked);

  canvas.before = ({ url }) => url.includes('from=50') && Promise.reject(new Refusal(403, 'Course concluded'));
  expect((await readNow(linked)).failure).toContain('Course concluded');
  linked.course.members.clear();
  expect((await readNow(linked)).failure).toContain('listed nobody');
  expect(Object.keys(await rolesIn(linked))).toHaveLength(61);
});

it.each([
  ['leads to another host', () => moodle.origin, 'another host'],
  ['leads back to itself', () => canvas.origin, 'no end'],
])('gives up on a next page that %s', async (_, origin, failure) => {
  const linked = await linkedCourse(server, canvas);
  await settled(linked);
  const elsewhere = moodle.calls.length;
  const next = `${origin()}/courses/${linked.course.id}/members`;
  canvas.before = (_, reply) => void reply.header('link', `<${next}>; rel="next"`);
  expect((await readNow(linked)).failure).toContain(failure);
  expect(moodle.calls).toHaveLength(elsewhere);
});

it('reads daily, and ends no session of someone whom the roster leaves out', async () => {
  const linked = await linkedCourse(server, moodle);
  await settled(linked);
  server.clock.advance(20 * 3_600_000);
  const { user } = await studentAt(server, moodle, linked);
  linked.course.members.delete(user.id);
  moodle.enrol(linked.course, 'student');

  server.clock.advance(4 * 3_600_000);
  expect((await settled(linked)).report).toEqual({ listed: 2, added: 1, removed: 0 });
  server.clock.advance(24 * 3_600_000);
  expect((await settled(linked)).report).toEqual({ listed: 2, added: 0, removed: 1 });
});
