import { change, halfRight, publish, right } from '../../../../test/support/coursework.js';
import { eventually } from '../../../../test/support/eventually.js';
import { call, linkedCourse, LOOPBACK, studentAt, useLms } from '../../../../test/support/lms/scenario.js';
import { launchInto, tryLaunch } from '../../../../test/support/lms/visit.js';
import { LTI } from '../../../../test/support/lms/vocabulary.js';
import { createCourse } from '../../../../test/support/people.js';
import { useServer } from '../../../../test/support/server.js';

const server = useServer(LOOPBACK);
const lms = useLms(server, 'moodle');
const otherSchool = useLms(server, 'moodle');

function copyOf({ course: source }) {
  const course = lms.copyCourse(source);
  return { course, activity: course.activities[0] };
}

it('gets one assignment of its own, with no attempts, whose grades go to its own column', async () => {
  const first = await linkedCourse(server, lms);
  const before = await studentAt(server, lms, first);
  await before.answer(right);
  await change(server, first.assignment, { dueAt: '2020-01-01' });

  const next = copyOf(first);
  const [repeater, ...others] = await Promise.all(
    [before.user, {}, {}].map((person) => studentAt(server, lms, next, lms.enrol(next.course, 'student', person))),
  );
  const { items } = await call(server, 'GET', `/courses/${repeater.courseId}/assignments`);
  expect(items).toMatchObject([{ id: repeater.assignmentId, title: 'Homework', maxPoints: 10, dueAt: null }]);
  expect(others.map(({ assignmentId }) => assignmentId)).toEqual([items[0].id, items[0].id]);
  expect(items[0].id).not.toBe(first.assignment.id);

  expect(await repeater.answer(halfRight)).toMatchObject({ attempt: 1 });
  await eventually(() =>
    expect([first, next].map(({ activity }) => lms.gradeOf(activity, before.user))).toEqual([10, 5]),
  );
});

it('stays a draft when its instructor opens it, and is theirs to publish once they have changed it', async () => {
  const next = copyOf(await linkedCourse(server, lms, { dueAt: '2099-01-01T00:00Z' }));
  const { targetId: id } = await launchInto(lms, { ...next, user: lms.enrol(next.course, 'teacher') });
  expect(await call(server, 'GET', `/assignments/${id}`)).toMatchObject({
    publishedAt: null,
    dueAt: '2099-01-01T00:00:00.000Z',
  });
  await change(server, { id }, { maxAttempts: 2 });
  expect((await tryLaunch(lms, { ...next, user: lms.enrol(next.course, 'student') })).fault).toBe('unpublished');
});

it('of a copy starts from the version that was taught last', async () => {
  const second = copyOf(await linkedCourse(server, lms));
  await change(server, { id: (await studentAt(server, lms, second)).assignmentId }, { title: 'Improved' });
  const { assignmentId } = await studentAt(server, lms, copyOf(second));
  expect((await call(server, 'GET', `/assignments/${assignmentId}`)).title).toBe('Improved');
});

describe('is not made from an edited custom value', () => {
  async function outcomeFor(at, assignment, person = {}, claims = {}) {
    const course = at.addCourse();
    const activity = at.addActivity(course, { custom: { assignment_id: assignment.id } });
    const { to, courseId } = await launchInto(at, {
      course,
      activity,
      claims,
      user: at.enrol(course, 'teacher', person),
    });
    return { page: to.split('/')[3], problems: await server.prisma.problem.count({ where: { courseId } }) };
  }
  const NOTHING = { page: 'choose', problems: 0 };

  it("that names another LMS's assignment, or one outside any", async () => {
    expect(await outcomeFor(otherSchool, (await linkedCourse(server, lms)).assignment)).toEqual(NOTHING);
    expect(await outcomeFor(lms, await publish(server, await createCourse(server)))).toEqual(NOTHING);
  });

  it('that names an assignment which the editor has been set as a student', async () => {
    const linked = await linkedCourse(server, lms);
    expect(await outcomeFor(lms, linked.assignment, (await studentAt(server, lms, linked)).user)).toEqual(NOTHING);
  });

  it("in another deployment, unless it is the same teacher's", async () => {
    const { id } = await server.prisma.ltiPlatform.findFirstOrThrow({ where: { clientId: lms.clientId } });
    await call(server, 'PATCH', `/lti/platforms/${id}`, { body: { deploymentIds: ['1', '2'] } });
    const { assignment, teacher } = await linkedCourse(server, lms);
    const claims = { [`${LTI}deployment_id`]: '2' };
    expect(await outcomeFor(lms, assignment, {}, claims)).toEqual(NOTHING);
    expect(await outcomeFor(lms, assignment, teacher, claims)).toEqual({ page: 'assignments', problems: 1 });
  });
});
