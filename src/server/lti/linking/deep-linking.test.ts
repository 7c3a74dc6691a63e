import { decodeJwt } from 'jose';
import { change, right } from '../../../../test/support/coursework.js';
import { eventually } from '../../../../test/support/eventually.js';
import { deepLinkingSettings } from '../../../../test/support/lms/launches.js';
import {
  call,
  choose,
  linkedCourse,
  LOOPBACK,
  studentAt,
  useLms,
  writeAssignment,
} from '../../../../test/support/lms/scenario.js';
import { launchInto, tryLaunch } from '../../../../test/support/lms/visit.js';
import { DL } from '../../../../test/support/lms/vocabulary.js';
import { useServer } from '../../../../test/support/server.js';

const server = useServer(LOOPBACK);
const moodle = useLms(server, 'moodle');
const canvas = useLms(server, 'canvas');

async function picker(lms, settings = {}) {
  const course = lms.addCourse();
  const user = lms.enrol(course, 'teacher');
  const claims = { [`${DL}deep_linking_settings`]: { ...deepLinkingSettings(lms, course), ...settings } };
  const session = await launchInto(lms, { user, course, claims });
  const send = (body: object) =>
    server.request('POST', `/api/v1/lti/selections/${session.targetId}`, { ...session, body });
  return { ...session, course, user, send };
}
const itemsOf = (reply) => decodeJwt(reply.body.response.jwt)[`${DL}content_items`];

it('answers with a link, its column and its dates, and publishes the assignment', async () => {
  const session = await picker(canvas);
  const times = { opensAt: '2099-01-10T08:00:00.000Z', dueAt: '2099-01-17T23:59:00.000Z' };
  const { id } = await writeAssignment(server, session, { title: 'Trusses <1>', ...times });
  expect(itemsOf(await session.send({ assignmentIds: [id] }))).toEqual([
    {
      type: 'ltiResourceLink',
      title: 'Trusses <1>',
      url: `${server.url}/lti/launch`,
      custom: { assignment_id: id, context_history: '$Context.id.history' },
      lineItem: { label: 'Trusses <1>', scoreMaximum: 10, resourceId: id, tag: 'varignon' },
      available: { startDateTime: times.opensAt },
      submission: { startDateTime: times.opensAt, endDateTime: times.dueAt },
    },
  ]);
  expect((await call(server, 'GET', `/assignments/${id}`)).publishedAt).not.toBeNull();
});

it('sends no column where the LMS takes none, and keeps a draft from students if asked to', async () => {
  const session = await picker(canvas, { accept_lineitem: false });
  const { id } = await writeAssignment(server, session);
  const [item] = itemsOf(await session.send({ assignmentIds: [id], publish: false })) as object[];
  expect(item).not.toHaveProperty('lineItem');
  const { course } = session;
  const launch = { course, activity: canvas.addActivity(course, item), user: canvas.enrol(course, 'student') };
  expect((await tryLaunch(canvas, launch)).fault).toBe('unpublished');
});

it('takes several in order where the LMS does, and none to cancel', async () => {
  const session = await picker(moodle);
  const [a, b] = [
    await writeAssignment(server, session, { title: 'A' }),
    await writeAssignment(server, session, { title: 'B' }),
  ];
  await choose(server, session, [b.id, a.id]);
  await choose(server, await launchInto(moodle, session), []);
  expect(session.course.activities.map(({ title }) => title)).toEqual(['B', 'A']);
});

it("refuses several where the LMS takes one, and another course's assignment", async () => {
  const [session, other] = [await picker(canvas), await picker(canvas)];
  const [a, b] = [await writeAssignment(server, session), await writeAssignment(server, session)];
  expect((await session.send({ assignmentIds: [a.id, b.id] })).body.detail).toContain('only one');
  expect((await other.send({ assignmentIds: [a.id] })).body.detail).toContain('of this course');
});

it('shows the page that returns to the LMS once', async () => {
  const { page } = (await (await picker(moodle)).send({ assignmentIds: [] })).body.response;
  expect([(await fetch(page)).status, (await fetch(page)).status]).toEqual([200, 404]);
});

it.each(['student', 'assistant'] as const)('is closed to a %s', async (role) => {
  const course = canvas.addCourse();
  expect((await tryLaunch(canvas, { course, user: canvas.enrol(course, role) })).fault).toBe('not-an-instructor');
});

it('lets an instructor give an assignment to a link that was added without one', async () => {
  const { course, teacher, assignment, ...linked } = await linkedCourse(server, moodle);
  const student = await studentAt(server, moodle, { course, ...linked });
  await student.answer(right);

  const activity = moodle.addActivity(course, { title: 'Week 1', lineItem: { scoreMaximum: 100 } });
  const { token, targetId } = await launchInto(moodle, { user: teacher, course, activity });
  const path = `/lti/selections/${targetId}`;
  expect(await call(server, 'GET', path, { token })).toMatchObject({ purpose: 'link', linkTitle: 'Week 1' });
  expect(await call(server, 'POST', path, { token, body: { assignmentIds: [assignment.id] } })).toEqual({
    response: null,
  });

  expect((await launchInto(moodle, { user: student.user, course, activity })).targetId).toBe(assignment.id);
  await eventually(() => expect(moodle.gradeOf(activity, student.user)).toBe(100));
});

it('follows a link whose content was selected again, and clears the grades of its old assignment', async () => {
  const linked = await linkedCourse(server, moodle);
  const { course, activity, teacher } = linked;
  const student = await studentAt(server, moodle, linked);
  await student.answer(right);
  await eventually(() => expect(moodle.gradeOf(activity, student.user)).toBe(10));

  const session = await launchInto(moodle, { user: teacher, course });
  const second = await writeAssignment(server, session, { mode: 'exam' });
  await choose(server, session, [second.id]);
  activity.custom = course.activities.pop()!.custom;
  expect((await studentAt(server, moodle, linked, student.user)).assignmentId).toBe(second.id);
  await eventually(() => expect(moodle.gradeOf(activity, student.user)).toBeNull());
  expect((await call(server, 'GET', `/courses/${linked.courseId}/lms`)).connection.links).toHaveLength(1);
});

it('says so when the assignment of a link has been deleted', async () => {
  const { course, activity, teacher, assignment } = await linkedCourse(server, moodle);
  await launchInto(moodle, { user: teacher, course, activity });
  await call(server, 'DELETE', `/assignments/${assignment.id}`);
  expect((await tryLaunch(moodle, { user: moodle.enrol(course, 'student'), course, activity })).fault).toBe(
    'no-assignment',
  );
  expect((await launchInto(moodle, { user: teacher, course, activity })).to).toContain('/choose/');
});

it.each([7.5, 120])('gives Moodle a maximum that it takes for an assignment worth %d', async (points) => {
  const session = await picker(moodle);
  const assignment = await writeAssignment(server, session);
  await change(server, assignment, { items: [{ problemId: assignment.items[0].problemId, points }] });
  await choose(server, session, [assignment.id]);
  expect(session.course.columns).toMatchObject([{ scoreMaximum: 100 }]);
});
