import { rectangle } from '../coursework.js';
import { eventually } from '../eventually.js';
import { request, type RequestOptions } from '../server/client.js';
import type { Launch } from './launches.js';
import type { Product } from './profiles.js';
import { TestLms, type LmsOptions } from './test-lms.js';
import { formIn, launchInto, postForm } from './visit.js';
import type { Activity, LmsCourse, LmsUser } from './vocabulary.js';

/** A Varignon, in this process or another. Its VARIGNON_ALLOWED_HOSTS must name the LMS's host. */
export interface Tool {
  url: string;
  adminToken: string;
}

export const LOOPBACK = { env: { VARIGNON_ALLOWED_HOSTS: '127.0.0.1,localhost' } };

/** Fails loudly if the request is refused. It is the administrator's unless a token is given. */
export async function call(tool: Tool, method: string, path: string, options: RequestOptions = {}) {
  const reply = await request(tool.url, method, `/api/v1${path}`, { token: tool.adminToken, ...options });
  if (reply.status >= 300) throw new Error(`${method} ${path} gave ${reply.status}: ${reply.text}`);
  return reply.body;
}

/** Registers each with the other, by hand. Returns the platform's id. */
export async function connect(tool: Tool, lms: TestLms): Promise<string> {
  const values = await call(tool, 'GET', '/lti/tool');
  lms.tool = { ...values, custom: Object.fromEntries([values.customParameters.split('=')]) };
  return (await call(tool, 'POST', '/lti/platforms', { body: lms.registration })).id;
}

/** An LMS that is registered with the enclosing file's server, and shares its clock. */
export function useLms(server: Tool & Pick<LmsOptions, 'clock'>, product: Product, options?: LmsOptions): TestLms {
  const lms = new TestLms(product, { clock: server.clock, ...options });
  beforeAll(async () => connect(server, await lms.start()));
  afterEach(() => (lms.before = lms.after = undefined));
  afterAll(() => lms.stop());
  return lms;
}

/** A draft of one rectangle, worth ten points. `right`, `halfRight` and `wrong` answer it. */
export async function writeAssignment(tool: Tool, { token, courseId }, settings = {}) {
  const upload = { token, body: rectangle(), headers: { 'content-type': 'application/yaml' } };
  const problem = await call(tool, 'POST', `/courses/${courseId}/problems`, upload);
  const body = { title: 'Homework', items: [{ problemId: problem.id, points: 10 }], ...settings };
  return call(tool, 'POST', `/courses/${courseId}/assignments`, { token, body });
}

/** Makes a choice in the picker, and carries the answer to the LMS as a browser would. */
export async function choose(tool: Tool, { token, targetId }, assignmentIds: string[]) {
  const { response } = await call(tool, 'POST', `/lti/selections/${targetId}`, { token, body: { assignmentIds } });
  const { action, fields } = formIn(await (await fetch(response.page)).text());
  const reply = await postForm(action, fields);
  if (!reply.ok) throw new Error(`The LMS refused the choice: ${await reply.text()}`);
}

/** A course in the LMS whose teacher has written an assignment and added it by deep linking. */
export async function linkedCourse(tool: Tool, lms: TestLms, settings = {}) {
  const course = lms.addCourse();
  const teacher = lms.enrol(course, 'teacher', { name: 'Ines Instructor' });
  const session = await launchInto(lms, { user: teacher, course });
  const assignment = await writeAssignment(tool, session, settings);
  await choose(tool, session, [assignment.id]);
  const { token, courseId } = session;
  return { course, teacher, token, courseId, assignment, activity: course.activities[0] };
}

export type LinkedCourse = Awaited<ReturnType<typeof linkedCourse>>;

/** A student, new unless one is given, who has opened the activity and has their variant. */
export async function studentAt(
  tool: Tool,
  lms: TestLms,
  { course, activity, claims }: { course: LmsCourse; activity: Activity } & Pick<Launch, 'claims'>,
  user: LmsUser = lms.enrol(course, 'student'),
) {
  const { token, targetId: assignmentId, courseId } = await launchInto(lms, { user, course, activity, claims });
  const { id } = await call(tool, 'GET', '/me', { token });
  const { items } = await call(tool, 'GET', `/assignments/${assignmentId}/sitting`, { token });
  const variant = await eventually(async () => {
    const found = await call(tool, 'GET', `/items/${items[0].id}/variant`, { token });
    if (!found.id) throw new Error('The variant has not been dealt');
    return found;
  });
  const answer = (answersTo) =>
    call(tool, 'POST', `/variants/${variant.id}/submissions`, { token, body: { answers: answersTo(variant) } });
  return { id, user, token, courseId, assignmentId, variant, answer };
}

/** Waits until nothing of the course's is on its way, and returns where each grade stands. */
export const passedBack = (server: Tool & { prisma }, { courseId }: { courseId: string }) =>
  eventually(async () => {
    expect(await server.prisma.outboxEvent.count({ where: { courseId } })).toBe(0);
    const { items } = await call(server, 'GET', `/courses/${courseId}/lms/grades`);
    expect(items.filter(({ state }) => state === 'waiting')).toEqual([]);
    return items;
  });
