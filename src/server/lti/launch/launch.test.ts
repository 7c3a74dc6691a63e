import { right } from '../../../../test/support/coursework.js';
import { loginFields } from '../../../../test/support/lms/launches.js';
import {
  call,
  linkedCourse,
  LOOPBACK,
  passedBack,
  studentAt,
  useLms,
  writeAssignment,
  type LinkedCourse,
} from '../../../../test/support/lms/scenario.js';
import {
  beginLaunch,
  formIn,
  launchInto,
  outcomeOf,
  postForm,
  taskIn,
  tryLaunch,
} from '../../../../test/support/lms/visit.js';
import { AGS, LTI, NRPS, Refusal } from '../../../../test/support/lms/vocabulary.js';
import { createCourse } from '../../../../test/support/people.js';
import { useServer } from '../../../../test/support/server.js';

const server = useServer(LOOPBACK);
const moodle = useLms(server, 'moodle');
const canvas = useLms(server, 'canvas');
let linked: LinkedCourse;
beforeAll(async () => {
  linked = await linkedCourse(server, canvas);
});

const as = (role, person = {}) => ({ ...linked, user: canvas.enrol(linked.course, role, person) });
const statusOf = async ({ token }, method: string, path: string) =>
  (await server.request(method, path, { token, body: method === 'GET' ? undefined : {} })).status;

it("makes one course and one account for a class's first launches, however they interleave", async () => {
  const course = moodle.addCourse('Estática');
  const activity = moodle.addActivity(course, {});
  const [ana, ben] = [
    moodle.enrol(course, 'student', { name: 'Ana' }),
    moodle.enrol(course, 'student', { name: 'Ben' }),
  ];
  const sessions = await Promise.all(
    [ana, ben, ana, ben, ana].map((user) => launchInto(moodle, { user, course, activity })),
  );

  const [{ courseId }] = sessions;
  expect(sessions.map(({ to }) => to)).toEqual(Array(5).fill(`/courses/${courseId}`));
  expect(await call(server, 'GET', `/courses/${courseId}`)).toMatchObject({
    name: 'Estática',
    timeZone: 'America/Denver',
  });
  expect(await server.prisma.course.count({ where: { name: 'Estática' } })).toBe(1);
  expect(await server.prisma.user.count({ where: { name: { in: ['Ana', 'Ben'] } } })).toBe(2);
});

it('takes a student to their work and staff to the assignment, in the language of the LMS', async () => {
  const claims = { [`${LTI}launch_presentation`]: { locale: 'es_mx' } };
  const { courseId, assignment } = linked;
  expect(await launchInto(canvas, { ...as('student'), claims })).toMatchObject({
    to: `/courses/${courseId}/work/${assignment.id}`,
    locale: 'es-mx',
  });
  expect((await launchInto(canvas, as('assistant'))).to).toBe(`/courses/${courseId}/assignments/${assignment.id}`);
  const navigation = canvas.addActivity(linked.course, { url: `${server.url}/lti/launch/course` });
  expect((await launchInto(canvas, { ...as('teacher'), activity: navigation })).to).toBe(`/courses/${courseId}`);
});

it('knows people by issuer and subject, and never by email address', async () => {
  const { instructor, id: ownCourse } = await createCourse(server);
  const person = { id: '5', email: instructor.email };
  const here = await launchInto(canvas, as('student', person));
  const course = moodle.addCourse();
  const there = await launchInto(moodle, { course, user: moodle.enrol(course, 'teacher', person) });

  const ids = await Promise.all(
    [here, there].map(async ({ token }) => (await call(server, 'GET', '/me', { token })).id),
  );
  expect(new Set([...ids, instructor.id]).size).toBe(3);
  expect(await statusOf(here, 'GET', `/courses/${ownCourse}`)).toBe(404);
});

it('gives a session that reaches one course, for six hours', async () => {
  const other = canvas.addCourse();
  const session = await launchInto(canvas, { course: other, user: canvas.enrol(other, 'teacher', linked.teacher) });
  expect(await statusOf(session, 'GET', `/courses/${session.courseId}`)).toBe(200);
  expect(await statusOf(session, 'GET', `/courses/${linked.courseId}`)).toBe(404);
  const { expiresAt } = await call(server, 'GET', '/me', session);
  expect((Date.parse(expiresAt) - Date.now()) / 3_600_000).toBeCloseTo(6, 1);
});

it('works out the role afresh each time, for sessions already open too', async () => {
  const launch = as('teacher');
  const roleNow = async (session) => (await server.request('GET', `/courses/${linked.courseId}`, session)).body.role;
  const first = await launchInto(canvas, launch);
  expect(await roleNow(first)).toBe('instructor');
  for (const role of ['assistant', 'student'] as const) {
    await launchInto(canvas, as(role, launch.user));
    expect(await roleNow(first)).toBe(role);
  }
  expect(await tryLaunch(canvas, as('observer', launch.user))).toMatchObject({ status: 403, fault: 'no-role' });
  expect(await roleNow(first)).toBeUndefined();
});

it('lets a designer write assignments, and see no grades or people', async () => {
  const { user } = as('teacher');
  const asTeacher = await launchInto(canvas, { ...linked, user });
  const session = await launchInto(canvas, as('designer', user));
  const draft = await writeAssignment(server, session);
  expect(await statusOf(session, 'POST', `/assignments/${draft.id}/publish`)).toBeLessThan(300);

  const { id } = await call(server, 'GET', '/me', session);
  const course = `/courses/${linked.courseId}`;
  for (const path of [
    `/assignments/${draft.id}/grades`,
    `${course}/members`,
    `${course}/lms/grades`,
    `${course}/webhooks`,
  ]) {
    expect([path, await statusOf(session, 'GET', path)]).toEqual([path, 403]);
  }
  expect(await statusOf(session, 'POST', `/users/${id}/tokens`)).toBe(403);
  expect(await statusOf(asTeacher, 'GET', '/me')).toBe(401);
});

it('takes the service addresses of each launch, and names someone whose name is withheld', async () => {
  const course = moodle.addCourse();
  const launch = { course, user: moodle.enrol(course, 'teacher', { id: '77' }) };
  const anonymous = { name: undefined, email: undefined };
  moodle.before = ({ kind }) => kind === 'roster' && Promise.reject(new Refusal(403));
  await launchInto(moodle, { ...launch, claims: anonymous });
  const [lineItemsUrl, rosterUrl] = [`${moodle.origin}/columns`, `${moodle.origin}/people`];
  const moved = {
    [`${AGS}claim/endpoint`]: { lineitems: lineItemsUrl },
    [`${NRPS}claim/namesroleservice`]: { context_memberships_url: rosterUrl },
  };
  const { courseId, token } = await launchInto(moodle, { ...launch, claims: { ...anonymous, ...moved } });
  expect(await server.prisma.ltiContext.findUnique({ where: { courseId } })).toMatchObject({ lineItemsUrl, rosterUrl });
  expect((await call(server, 'GET', '/me', { token })).name).toBe('LMS user 77');
});

it('voids the sign-in links of someone who no longer teaches', async () => {
  const launch = as('teacher');
  const { token, courseId } = await launchInto(canvas, launch);
  const body = { email: 'guest@example.edu', name: 'Guest', role: 'instructor' };
  const { userId } = await call(server, 'POST', `/courses/${courseId}/members`, { token, body });
  await call(server, 'POST', `/courses/${courseId}/members/${userId}/link`, { token });
  await launchInto(canvas, as('student'));
  expect(await server.prisma.link.count({ where: { userId } })).toBe(1);
  await launchInto(canvas, as('student', launch.user));
  expect(await server.prisma.link.count({ where: { userId } })).toBe(0);
});

it('gives a browser that does not say whether it is framed a page, whose form leads on without a script', async () => {
  const headers = { 'user-agent': 'Mozilla/5.0' };
  const page = await postForm(canvas.tool.loginUrl, loginFields(canvas, as('student')), headers);
  const { action, fields } = formIn(await page.text());
  expect((await postForm(server.url + action, fields, headers)).status).toBe(302);
});

it('lets two tabs log in at once, and finish in either order', async () => {
  const launch = as('student');
  const tabs = [await beginLaunch(canvas, launch), await beginLaunch(canvas, launch)];
  const cookie = tabs.map(({ cookie }) => cookie).join('; ');
  const sessions = [];
  for (const { action, fields } of tabs.reverse())
    sessions.push(await outcomeOf(await postForm(action, fields, { cookie })));
  expect(await Promise.all(sessions.map((session) => statusOf(session, 'GET', '/me')))).toEqual([200, 200]);
});

it('takes a login by GET with no client id, and sets a cookie that a frame can keep', async () => {
  const { client_id: clientId, ...fields } = loginFields(moodle, as('student'));
  const login = await fetch(`${moodle.tool.loginUrl}?${new URLSearchParams(fields)}`, { redirect: 'manual' });
  const asked = Object.fromEntries(new URL(login.headers.get('location')!).searchParams);
  expect(asked).toMatchObject({
    client_id: clientId,
    lti_message_hint: fields.lti_message_hint,
    state: expect.stringMatching(/^.{32}$/),
  });
  expect(login.headers.getSetCookie()[0].split('; ')).toEqual(
    expect.arrayContaining(['Secure', 'HttpOnly', 'SameSite=None', 'Partitioned']),
  );
});

it("in a frame without cookies, takes the proof only from Varignon's own page", async () => {
  const login = await postForm(canvas.tool.loginUrl, loginFields(canvas, as('student')), {
    'sec-fetch-dest': 'iframe',
  });
  expect(login.headers.get('content-security-policy')).toContain('frame-ancestors *');
  expect(login.headers.has('x-frame-options')).toBe(false);
  const { next, proof } = taskIn(await login.text());
  const answer = formIn(await (await fetch(next)).text());
  const page = await (await postForm(answer.action, answer.fields)).text();
  expect(page).not.toContain(proof);

  const { action, fields } = formIn(page);
  const confirm = async (proof: string, origin: string) =>
    outcomeOf(await postForm(server.url + action, { ...fields, proof }, { origin }));
  expect((await confirm('', server.url)).fault).toBe('other-browser');
  expect((await confirm(proof, canvas.origin)).fault).toBe('other-browser');
  expect((await confirm(proof, server.url)).status).toBe(303);
});

it('exports what an LMS and a webhook were told of someone, and erases it with them', async () => {
  const hook = await call(server, 'POST', `/courses/${linked.courseId}/webhooks`, {
    body: { url: `${canvas.origin}/secret` },
  });
  const [leaver, stayer] = [await studentAt(server, canvas, linked), await studentAt(server, canvas, linked)];
  // Being in another course keeps the account, so only this course's records may go.
  const other = canvas.addCourse();
  await launchInto(canvas, { course: other, user: canvas.enrol(other, 'teacher', stayer.user) });
  await Promise.all([leaver.answer(right), stayer.answer(right)]);
  await passedBack(server, linked);

  const host = new URL(hook.url).host;
  expect(await call(server, 'GET', `/users/${leaver.id}/export`)).toMatchObject({
    lmsIdentities: [{ issuer: canvas.issuer, subject: leaver.user.id }],
    lmsGrades: [{ activity: 'Homework', points: 10 }],
    webhookDeliveries: [
      { type: 'submission.graded', host },
      { type: 'grade.changed', host },
    ],
  });
  await call(server, 'DELETE', `/users/${leaver.id}`);
  await call(server, 'DELETE', `/courses/${linked.courseId}/members/${stayer.id}?erase=true`);
  const where = { userId: { in: [leaver.id, stayer.id] } };
  const { ltiIdentity, ltiMember, ltiScore, webhookDelivery } = server.prisma;
  const left = [
    ltiIdentity.count({ where }),
    ltiMember.count({ where }),
    ltiScore.count({ where }),
    webhookDelivery.count({ where }),
  ];
  expect(await Promise.all(left)).toEqual([1, 1, 0, 0]);
});
