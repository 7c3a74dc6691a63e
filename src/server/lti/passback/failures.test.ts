import { change, grant, halfRight, right } from '../../../../test/support/coursework.js';
import { eventually } from '../../../../test/support/eventually.js';
import { call, linkedCourse, LOOPBACK, passedBack, studentAt, useLms } from '../../../../test/support/lms/scenario.js';
import { launchInto } from '../../../../test/support/lms/visit.js';
import { Refusal, SCORE } from '../../../../test/support/lms/vocabulary.js';
import { useServer } from '../../../../test/support/server.js';

const server = useServer(LOOPBACK);
const moodle = useLms(server, 'moodle');
const canvas = useLms(server, 'canvas');

// The clock stands still, so that nothing is tried again until a test says so.
beforeAll(() => server.clock.advance(0));

async function classOf(lms) {
  const linked = await linkedCourse(server, lms);
  const student = await studentAt(server, lms, linked);
  // The first launch and the first roster each have the grade looked at, which must not cross a test's own send.
  const read = { courseId: linked.courseId, rosterReadAt: { not: null } };
  await eventually(() => server.prisma.ltiContext.findFirstOrThrow({ where: read }));
  await passedBack(server, linked);
  const path = `/courses/${linked.courseId}/lms/grades`;
  return {
    ...linked,
    student,
    stands: (expected: object) =>
      eventually(async () => {
        const { items } = await call(server, 'GET', path, { token: linked.token });
        expect(items).toMatchObject([expected]);
        return items[0];
      }),
    resend: (body = {}) => call(server, 'POST', `${path}/resend`, { token: linked.token, body }),
    gradeInLms: () => lms.gradeOf(linked.activity, student.user),
  };
}

const refuse =
  (kinds: string[], ...refusal: ConstructorParameters<typeof Refusal>) =>
  ({ kind }) => {
    if (kinds.includes(kind)) throw new Refusal(...refusal);
  };
const gauge = async (name: string) => {
  const { text } = await server.request('GET', '/metrics', { token: server.adminToken });
  return Number(new RegExp(`^varignon_${name} (.*)$`, 'm').exec(text)![1]);
};

it('an LMS that is down for a day is tried ever less often, and ends with the latest grade', async () => {
  const { student, stands, gradeInLms, activity, courseId } = await classOf(moodle);
  moodle.before = refuse(['score', 'token'], 503, '<html><title>Under maintenance</title>');
  await student.answer(halfRight);
  for (const [attempts, longestPause] of [
    [1, 2000],
    [2, 4000],
    [3, 8000],
  ]) {
    const failure = { kind: 'busy', detail: expect.stringMatching(/503 .* Under maintenance$/) };
    const { nextAttemptAt } = await stands({ state: 'waiting', attempts, failure });
    const pause = Date.parse(nextAttemptAt) - server.clock.now().getTime();
    expect(pause).toBeGreaterThanOrEqual(0.75 * longestPause);
    expect(pause).toBeLessThanOrEqual(longestPause);
    server.clock.advance(longestPause);
  }
  await stands({ attempts: 4 });
  expect((await call(server, 'GET', `/courses/${courseId}/lms`)).connection.stuckGrades).toBe(1);
  await student.answer(right);
  server.clock.advance(86_400_000);
  await eventually(async () => expect(await server.prisma.ltiScore.count({ where: { attempts: 5 } })).toBe(1));
  expect(await gauge('oldest_unsent_grade_seconds')).toBe(86_414);

  moodle.before = undefined;
  server.clock.advance(300_000);
  await eventually(() => expect(gradeInLms()).toBe(10));
  expect(activity.column.scores).toHaveLength(1);
  await eventually(async () => expect(await gauge('oldest_unsent_grade_seconds')).toBe(0));
});

it('Retry-After holds back every grade for that LMS, and none for another', async () => {
  const [first, second, other] = [await classOf(canvas), await classOf(canvas), await classOf(moodle)];
  canvas.before = refuse(['score'], 429, '', { 'retry-after': '120' });
  await first.student.answer(right);
  await first.stands({ attempts: 1, nextAttemptAt: new Date(server.clock.now().getTime() + 120_000).toISOString() });
  canvas.before = undefined;

  await second.student.answer(right);
  await other.student.answer(right);
  await other.stands({ state: 'sent' });
  await second.stands({ state: 'waiting', attempts: 0 });
  server.clock.advance(120_000);
  await eventually(() => expect([first.gradeInLms(), second.gradeInLms()]).toEqual([10, 10]));
});

it('an LMS that does not answer holds up no other', async () => {
  const [slow, quick] = [await classOf(moodle), await classOf(canvas)];
  const crowd = [];
  for (let count = 0; count < 12; count++) crowd.push(await studentAt(server, moodle, slow));
  let release: () => void;
  const held = new Promise<void>((resolve) => (release = resolve));
  const before = moodle.callsTo('score').length;
  moodle.before = ({ kind }) => kind === 'score' && held;
  await Promise.all(crowd.map(({ answer }) => answer(right)));
  await eventually(() => expect(moodle.callsTo('score').length).toBeGreaterThan(before));

  await quick.student.answer(right);
  await quick.stands({ state: 'sent' });
  expect(slow.activity.column.scores).toEqual([]);
  release();
  await eventually(() =>
    expect(crowd.map(({ user }) => moodle.gradeOf(slow.activity, user))).toEqual(Array(12).fill(10)),
  );
});

it("a refusal is parked with the LMS's reason until the instructor sends it again", async () => {
  const { student, stands, resend, gradeInLms, activity, courseId } = await classOf(canvas);
  activity.column.isPublished = false;
  await student.answer(right);
  const failure = { kind: 'refused', detail: expect.stringMatching(/422 .*still unpublished/) };
  await stands({ state: 'parked', name: student.user.name, nextAttemptAt: null, failure });
  const { connection } = await call(server, 'GET', `/courses/${courseId}/lms`);
  expect(connection.links).toMatchObject([{ grades: { parked: 1, waiting: 0, sent: 0 } }]);
  expect(await gauge('parked_grades')).toBe(1);

  activity.column.isPublished = true;
  server.clock.advance(2000);
  expect(await resend()).toEqual({ queued: 1 });
  await stands({ state: 'sent', failure: null });
  expect(gradeInLms()).toBe(10);
});

it('sending everything again mends a column that was edited in the LMS', async () => {
  const { student, stands, resend, gradeInLms, activity } = await classOf(canvas);
  await student.answer(right);
  await stands({ state: 'sent' });
  activity.column.cells.clear();
  server.clock.advance(2000);
  expect(await resend()).toEqual({ queued: 0 });
  expect(await resend({ all: true })).toEqual({ queued: 1 });
  await eventually(() => expect(gradeInLms()).toBe(10));
});

it.each([
  ['Moodle', moodle],
  ['Canvas', canvas],
])('a stamp that %s finds too early is sent again with a later one', async (_, lms) => {
  const { student, stands, gradeInLms, activity } = await classOf(lms);
  activity.column.cells.set(student.user.id, { grade: 1, changedAt: lms.now() + 1, attempts: 0 });
  await student.answer(right);
  await stands({ state: 'waiting', attempts: 1 });
  server.clock.advance(2000);
  await eventually(() => expect(gradeInLms()).toBe(10));
});

it('a grade whose reply was lost is undone, though the one before it is on record as sent', async () => {
  const linked = await classOf(canvas);
  const override = (points: number) =>
    grant(server, linked.assignment, linked.student, 'override', { points, reason: 'Appeal' });
  await override(4);
  await linked.stands({ state: 'sent', sentPoints: 4 });
  server.clock.advance(2000);
  canvas.after = refuse(['score'], 504);
  await override(9);
  await linked.stands({ attempts: 1, sentPoints: 4 });
  expect(linked.gradeInLms()).toBe(9);

  canvas.after = undefined;
  await override(4);
  server.clock.advance(2000);
  await passedBack(server, linked);
  expect(linked.gradeInLms()).toBe(4);
});

it("Canvas's own limit of attempts keeps no grade out", async () => {
  const { student, stands, activity } = await classOf(canvas);
  activity.column.allowedAttempts = 0;
  await student.answer(right);
  await stands({ state: 'sent', sentPoints: 10 });
});

it('a revoked token is renewed once, and a second 401 is parked', async () => {
  const { student, stands } = await classOf(moodle);
  moodle.tokens.clear();
  await student.answer(halfRight);
  await stands({ state: 'sent', attempts: 0 });

  const before = moodle.callsTo('score').length;
  moodle.before = refuse(['score'], 401);
  server.clock.advance(2000);
  await student.answer(right);
  await stands({ state: 'parked' });
  expect(moodle.callsTo('score')).toHaveLength(before + 2);
});

it("Moodle's bare refusal is followed by a sentence on what it means", async () => {
  const { student, stands, course } = await classOf(moodle);
  course.members.get(student.user.id).role = 'teacher';
  await student.answer(right);
  const detail = expect.stringContaining('Incorrect score received. Moodle grades only those enrolled as students');
  await stands({ state: 'parked', failure: { kind: 'refused', detail } });
});

it('a scope that Moodle withholds is named, and the grade waits for it', async () => {
  const { student, stands } = await classOf(moodle);
  moodle.tokens.clear();
  moodle.scopes = moodle.scopes.filter((scope) => scope !== SCORE);
  await student.answer(right);
  await stands({ state: 'waiting', failure: { kind: 'credentials', detail: expect.stringContaining(SCORE) } });
  moodle.scopes.push(SCORE);
  server.clock.advance(2000);
  await stands({ state: 'sent' });
});

it("an activity's grades can be stopped, and opening it starts them again", async () => {
  const { student, stands, course, teacher, activity, gradeInLms, courseId } = await classOf(moodle);
  course.columns = [];
  await student.answer(right);
  const { linkId } = await stands({ state: 'parked', failure: { kind: 'gone' } });
  await call(server, 'PATCH', `/lti/links/${linkId}`, { body: { isActive: false } });
  expect(await passedBack(server, { courseId })).toEqual([]);

  course.columns = [activity.column];
  await launchInto(moodle, { user: teacher, course, activity });
  await eventually(() => expect(gradeInLms()).toBe(10));
});

it("a proxy's page that answers 200 is not taken for a delivery", async () => {
  const { student, stands } = await classOf(moodle);
  moodle.before = refuse(['score'], 200, '<!DOCTYPE html><title>Back soon</title>');
  await student.answer(right);
  await stands({ state: 'waiting', attempts: 1 });
  moodle.before = undefined;
  server.clock.advance(2000);
  await stands({ state: 'sent' });
});

it('sending again looks for the column that has replaced a deleted one', async () => {
  const { student, stands, resend, course, activity } = await classOf(moodle);
  course.columns = [];
  const column = moodle.addColumn(course, { scoreMaximum: 100, resourceLinkId: activity.id });
  await student.answer(right);
  await stands({ state: 'parked' });
  server.clock.advance(2000);
  await resend();
  await eventually(() => expect(moodle.gradeOf({ column }, student.user)).toBe(100));
});

it('a zero for no work leaves a grade that was typed into Canvas', async () => {
  const { student, stands, gradeInLms, activity, assignment } = await classOf(canvas);
  activity.column.cells.set(student.user.id, { grade: 8, changedAt: 0, attempts: 0 });
  await change(server, assignment, { dueAt: '2020-01-01' });
  await stands({ sentPoints: 0 });
  expect(gradeInLms()).toBe(8);
});

it('a lane that a dead worker holds is taken over when its lease ends', async () => {
  const { student, stands, courseId } = await classOf(canvas);
  const { deploymentId: key } = await server.prisma.ltiContext.findUniqueOrThrow({ where: { courseId } });
  await server.stopWorker();
  await server.prisma.lane.create({ data: { key, holder: courseId, freeAt: new Date(canvas.now() + 15_000) } });
  await student.answer(right);
  server.clock.advance(5000);
  expect(await gauge('oldest_unsent_grade_seconds')).toBe(5);

  await server.startWorker();
  await stands({ state: 'waiting', attempts: 0 });
  server.clock.advance(10_000);
  await stands({ state: 'sent' });
});
