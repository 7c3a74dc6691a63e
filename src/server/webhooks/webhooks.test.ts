import { randomUUID } from 'node:crypto';
import { Webhook } from 'standardwebhooks';
import { change, halfRight, publish, right, submit, variantOf } from '../../../test/support/coursework.js';
import { eventually } from '../../../test/support/eventually.js';
import { call, LOOPBACK } from '../../../test/support/lms/scenario.js';
import { createCourse, type TestCourse } from '../../../test/support/people.js';
import { useReceiver } from '../../../test/support/receiver.js';
import { useServer } from '../../../test/support/server.js';

const server = useServer(LOOPBACK);
const receiver = useReceiver();
let course: TestCourse;
beforeAll(async () => {
  course = await createCourse(server);
});
afterEach(async () => {
  await server.prisma.webhook.deleteMany();
  server.clock.reset();
});

const asInstructor = (method: string, path: string, body?: object) =>
  call(server, method, path, { token: course.instructor.token, body });
const addHook = (body = {}) => asInstructor('POST', `/courses/${course.id}/webhooks`, { url: receiver.url, ...body });
const ping = ({ id }) => asInstructor('POST', `/webhooks/${id}/ping`);
const answerWith = (status: number, headers = {}) =>
  (receiver.answer = (response) => response.writeHead(status, headers).end('Private words'));
const received = (count: number) =>
  eventually(() => {
    expect(receiver.requests).toHaveLength(count);
    return receiver.requests;
  });
const logOf = ({ id }, expected: object[]) =>
  eventually(async () => {
    const { items } = await call(server, 'GET', `/webhooks/${id}/deliveries`);
    expect(items).toMatchObject(expected);
    return items;
  });
/** By the scheme's reference library. */
const verified = (secret: string, { body, headers }) => new Webhook(secret).verify(body, headers) as { type: string };

async function work(of: TestCourse, answers, settings = {}) {
  const assignment = await publish(server, of, settings);
  const variant = await variantOf(server, of.student, assignment);
  return { assignment, submission: (await submit(server, of.student, variant, answers(variant))).body };
}

it('signs each of the three events', async () => {
  const { secret } = await addHook();
  const { assignment, submission } = await work(course, halfRight);
  const about = { courseId: course.id, assignmentId: assignment.id, userId: course.student.id };
  const [changed, graded] = (await received(2))
    .map((request) => verified(secret, request))
    .sort((a, b) => a.type.localeCompare(b.type));
  expect(graded).toEqual({
    type: 'submission.graded',
    timestamp: expect.stringMatching(/Z$/),
    data: { ...about, submissionId: submission.id, itemId: assignment.items[0].id, attempt: 1, score: 0.5 },
  });
  expect(changed).toMatchObject({
    data: { ...about, cause: 'submission', previousPoints: 0, points: 5, maxPoints: 10, isFinal: false },
  });

  await change(server, assignment, { dueAt: '2020-01-01T00:00Z' });
  // Both students' grades become final.
  expect((await received(5)).map((request) => verified(secret, request))).toContainEqual({
    type: 'assignment.closed',
    timestamp: expect.any(String),
    data: { courseId: course.id, assignmentId: assignment.id, closedAt: '2020-01-01T00:00:00.000Z' },
  });
  expect(JSON.stringify(await server.prisma.webhook.findMany())).not.toContain(secret.slice(6));
});

it("tells each webhook only its own events, of its own course, and nothing of an exam's marks", async () => {
  const [graded, off] = [await addHook({ events: ['submission.graded'] }), await addHook({ isEnabled: false })];
  const ofAll = await call(server, 'POST', '/webhooks', { body: { url: receiver.url } });
  await work(await createCourse(server), right);
  await work(course, right, { mode: 'exam' });

  await logOf(ofAll, [{ type: 'submission.graded' }, { type: 'grade.changed' }, { type: 'submission.graded' }]);
  const [{ body }] = await logOf(graded, [{ state: 'sent' }]);
  expect(JSON.parse(body).data).toMatchObject({ courseId: course.id, score: null });
  await logOf(off, []);
  expect((await server.request('GET', `/webhooks/${ofAll.id}`, course.instructor)).status).toBe(404);
});

it('tries again after Retry-After, with the same id and body, and logs each attempt', async () => {
  server.clock.advance(0);
  const hook = await addHook();
  answerWith(503, { 'retry-after': '60' });
  const { id } = await ping(hook);
  const nextAttemptAt = new Date(server.clock.now().getTime() + 60_000).toISOString();
  await logOf(hook, [{ state: 'waiting', nextAttemptAt }]);

  answerWith(200);
  server.clock.advance(60_000);
  await logOf(hook, [{ state: 'sent', attempts: [{ status: 503 }, { status: 200, failure: null }] }]);
  const [first, second] = await received(2);
  expect([first.headers['webhook-id'], second.headers['webhook-id'], second.body]).toEqual([id, id, first.body]);
  expect(Number(second.headers['webhook-timestamp']) - Number(first.headers['webhook-timestamp'])).toBe(60);
});

it('parks a refusal without quoting the receiver, and replays one delivery or all that failed', async () => {
  const hook = await addHook();
  answerWith(400);
  const [{ id }] = [await ping(hook), await ping(hook)];
  expect(JSON.stringify(await logOf(hook, [{ state: 'parked' }, { state: 'parked' }]))).not.toContain('Private');

  answerWith(200);
  await asInstructor('POST', `/webhooks/${hook.id}/deliveries/${id}/replay`);
  await logOf(hook, [{ state: 'parked' }, { id, state: 'sent' }]);
  expect(await asInstructor('POST', `/webhooks/${hook.id}/replay`)).toEqual({ queued: 1 });
  await logOf(hook, [{ state: 'sent' }, { state: 'sent' }]);
  await received(4);
});

it('keeps trying for three days, and keeps the log for thirty', async () => {
  server.clock.advance(0);
  const hook = await addHook();
  receiver.answer = (response) => response.destroy();
  await ping(hook);
  const unanswered = (count: number) => Array(count).fill({ status: null });
  await logOf(hook, [{ state: 'waiting', attempts: unanswered(1) }]);
  server.clock.advance(2 * 86_400_000);
  await logOf(hook, [{ state: 'waiting', attempts: unanswered(2) }]);
  server.clock.advance(86_400_000);
  await logOf(hook, [{ state: 'parked', attempts: unanswered(3) }]);
  server.clock.advance(28 * 86_400_000);
  await server.sweep();
  await logOf(hook, []);
});

it('is turned off by a 410', async () => {
  const hook = await addHook();
  answerWith(410);
  await ping(hook);
  await eventually(async () => expect((await asInstructor('GET', `/webhooks/${hook.id}`)).isEnabled).toBe(false));
});

it('signs with both secrets for a day after a rotation', async () => {
  const hook = await addHook();
  const { secret } = await asInstructor('POST', `/webhooks/${hook.id}/secret`);
  await ping(hook);
  const [request] = await received(1);
  expect([verified(secret, request).type, verified(hook.secret, request).type]).toEqual(['ping', 'ping']);
  server.clock.advance(86_400_001);
  await ping(hook);
  expect((await received(2))[1].headers['webhook-signature']).not.toContain(' ');
});

it('refuses an address that it would not call, and an eleventh webhook', async () => {
  await expect(addHook({ url: 'http://hooks.invalid', isEnabled: false })).rejects.toThrow(
    /422.*VARIGNON_ALLOWED_HOSTS/,
  );
  await expect(addHook({ events: [] })).rejects.toThrow(/422.*at least one/);
  for (let count = 0; count < 10; count++) await addHook();
  await expect(addHook()).rejects.toThrow(/409/);
});

it('is not held up by news of someone who has been erased since', async () => {
  const hook = await addHook({ events: ['submission.graded'] });
  const gone = { courseId: course.id, assignmentId: randomUUID(), userId: randomUUID() };
  await server.prisma.outboxEvent.create({
    data: { type: 'submission.graded', ...gone, data: {}, createdAt: new Date() },
  });
  await work(course, right);
  await logOf(hook, [{ state: 'sent' }]);
});
