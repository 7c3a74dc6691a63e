import { right } from '../support/coursework.js';
import { eventually } from '../support/eventually.js';
import { loginFields } from '../support/lms/launches.js';
import { call, linkedCourse, LOOPBACK, passedBack, studentAt, useLms } from '../support/lms/scenario.js';
import { launchInto } from '../support/lms/visit.js';
import { useReceiver } from '../support/receiver.js';
import { useServer } from '../support/server.js';
import { audit } from './support/audit.js';
import { follow, PHONE, press, see, useBrowser } from './support/browser.js';

const server = useServer(LOOPBACK);
const browser = useBrowser(server);
const lms = useLms(server, 'canvas');
const receiver = useReceiver();
const administrator = { token: server.adminToken };
const PERSIAN_PHONE = { viewport: PHONE, locale: 'fa' };

it('an administrator registers by hand, invites, approves a deployment and rotates the key', async () => {
  const course = lms.addCourse();
  const claims = { 'https://purl.imsglobal.org/spec/lti/claim/deployment_id': '42' };
  await expect(launchInto(lms, { course, claims, user: lms.enrol(course, 'teacher') })).rejects.toThrow('42');

  const page = await browser.open(administrator, '/admin/lms');
  await press(page, 'Register by hand');
  await page.getByLabel('Address of your site').fill(`${receiver.url}/moodle/`);
  await page.getByLabel('Client id').fill('abc');
  await page.getByLabel('Deployment ids').fill('3, 4');
  const faults = await audit(page, 'lms-register');
  await press(page, 'Save');
  await see(page, '2 deployments, 0 courses');
  expect((await call(server, 'GET', '/lti/platforms')).items[1]).toMatchObject({
    issuer: `${receiver.url}/moodle`,
    jwksUrl: `${receiver.url}/moodle/mod/lti/certs.php`,
    deploymentIds: ['3', '4'],
  });

  await press(page, 'Invite an LMS');
  await press(page, 'Create');
  expect(await page.getByRole('textbox', { name: 'Registration URL' }).inputValue()).toContain(
    '/lti/register?invitation=',
  );
  faults.push(...(await audit(page, 'lms-invitation')));
  await press(page, 'Close');
  await press(page, 'Rotate the key');
  await press(page.getByRole('dialog'), 'Rotate the key');
  await see(page, /Published until/);
  faults.push(...(await audit(page, 'lms-admin')));
  faults.push(...(await audit(await browser.open(administrator, '/admin/lms', PERSIAN_PHONE), 'lms-admin-fa')));

  await press(page, 'Approve');
  await eventually(() => launchInto(lms, { course, claims, user: lms.enrol(course, 'teacher') }));
  expect(faults).toEqual([]);
});

it('an instructor is told of a refused grade, sees why, sends it again and reads the roster', async () => {
  const linked = await linkedCourse(server, lms);
  const [first, second] = [await studentAt(server, lms, linked), await studentAt(server, lms, linked)];
  await first.answer(right);
  await passedBack(server, linked);
  linked.activity.column.isPublished = false;
  await second.answer(right);
  await passedBack(server, linked);

  const path = `/courses/${linked.courseId}`;
  const page = await browser.open(linked, path);
  await follow(page, 'See why');
  await see(page, /still unpublished/);
  const faults = await audit(page, 'lms-course');
  faults.push(...(await audit(await browser.open(linked, `${path}/lms`, PERSIAN_PHONE), 'lms-course-fa')));

  linked.activity.column.isPublished = true;
  await press(page, 'Send again');
  await see(page, '2 sent');
  expect(lms.gradeOf(linked.activity, second.user)).toBe(10);
  lms.enrol(linked.course, 'student');
  await press(page, 'Read now');
  await see(page, /4 listed, 1 added/);
  expect(faults).toEqual([]);
});

it('a designer gives an assignment to an empty link, and is shown no way to grades', async () => {
  const { course } = await linkedCourse(server, lms, { dueAt: '2099-03-14' });
  const activity = lms.addActivity(course, { title: 'Week 1' });
  const session = await launchInto(lms, { course, activity, user: lms.enrol(course, 'designer') });
  const page = await browser.open(session, session.to);
  await page.getByRole('radio', { name: /Homework/ }).check();
  const faults = await audit(page, 'lms-picker');
  await press(page, 'Use for this link');
  await page.getByRole('heading', { name: 'Homework' }).waitFor();
  faults.push(...(await audit(page, 'lms-designer')));
  expect(await page.getByRole('link', { name: /Grade/ }).count()).toBe(0);
  expect(faults).toEqual([]);
});

it('a failed launch says what to do', async () => {
  const course = lms.addCourse();
  const fields = loginFields(lms, { course, user: lms.enrol(course, 'observer') });
  const page = await browser.blank();
  await page.goto(`${lms.tool.loginUrl}?${new URLSearchParams(fields)}`);
  await see(page, /Ask its instructor to enrol you/);
  expect(await audit(page, 'lms-fault')).toEqual([]);
});

it('an instructor adds a webhook, sees a test fail, replays it and deletes the webhook', async () => {
  const linked = await linkedCourse(server, lms);
  const page = await browser.open(linked, `/courses/${linked.courseId}/webhooks`);
  await press(page, 'New webhook');
  await page.getByLabel('Address').fill(`${receiver.url}/hook`);
  const faults = await audit(page, 'webhook-new');
  await press(page, 'Save');
  expect(await page.getByRole('textbox', { name: 'Signing secret' }).inputValue()).toMatch(/^whsec_/);
  await press(page, 'Close');
  faults.push(...(await audit(page, 'webhooks')));

  await follow(page, `${receiver.url}/hook`);
  receiver.answer = (response) => response.writeHead(403).end();
  await press(page, 'Send a test');
  await see(page, /answered 403/);
  faults.push(...(await audit(page, 'webhook-log')));
  faults.push(
    ...(await audit(await browser.open(linked, new URL(page.url()).pathname, PERSIAN_PHONE), 'webhook-log-fa')),
  );

  receiver.answer = undefined;
  await press(page, 'Replay');
  await see(page.getByRole('table'), 'Sent');
  await press(page, 'Details');
  faults.push(...(await audit(page, 'webhook-delivery')));
  await press(page, 'Close');
  await press(page, /^Actions for/);
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await press(page, 'Delete');
  await see(page, 'No webhooks');
  expect([receiver.requests.length, faults]).toEqual([2, []]);
});
