import {
  addPerson,
  arrange,
  createCourse,
  secretOf,
  setPassword,
  uniqueEmail,
  type TestCourse,
} from '../../../../test/support/people.js';
import { useServer } from '../../../../test/support/server.js';
import { DAY_MS } from '../durations.js';

const server = useServer({ worker: false });
let statics: TestCourse;
let dynamics: TestCourse;

beforeAll(async () => {
  statics = await createCourse(server, { name: 'Statics' });
  dynamics = await createCourse(server, { name: 'Dynamics' });
});
afterEach(() => server.clock.reset());

const add = async (course: TestCourse, email: string, role = 'student', name = 'Vera') =>
  (await arrange(server, `/courses/${course.id}/members`, { email, name, role }, course.instructor.token)).userId;
const linkPath = (course: TestCourse, userId: string) => `/courses/${course.id}/members/${userId}/link`;
const issue = (course: TestCourse, userId: string, token = course.instructor.token) =>
  server.request('POST', linkPath(course, userId), { token });
const join = (course: TestCourse, userId: string, password: string) =>
  setPassword(server, linkPath(course, userId), password, course.instructor.token);
const redeem = (url: string, password = 'a long password') =>
  server.request('POST', '/links/redeem', { body: { secret: secretOf(url), password } });
const signIn = async (email: string, password: string) =>
  (await server.request('POST', '/sessions', { body: { email, password } })).body.token;
const coursesOf = async (token?: string) =>
  (await server.request('GET', '/courses', { token })).body.items?.map(({ name }) => name) ?? 'signed out';

describe('an invitation', () => {
  it('names its person and course, and works once however it is raced', async () => {
    const email = uniqueEmail();
    const { url } = (await issue(statics, await add(statics, email))).body;
    expect(await arrange(server, '/links/inspect', { secret: secretOf(url) })).toMatchObject({
      email,
      courseName: 'Statics',
    });
    const replies = await Promise.all([redeem(url), redeem(url), redeem(url)]);
    expect(replies.map(({ status }) => status).sort()).toEqual([201, 410, 410]);
    expect(await coursesOf(await signIn(email, 'a long password'))).toEqual(['Statics']);
  });

  it('ends when it is replaced, after two weeks, or when its member leaves', async () => {
    const userId = await add(statics, uniqueEmail());
    const [first, second] = [(await issue(statics, userId)).body, (await issue(statics, userId)).body];
    expect((await redeem(first.url)).status).toBe(410);
    server.clock.advance(14 * DAY_MS);
    expect((await redeem(second.url)).status).toBe(410);

    const third = (await issue(statics, userId)).body;
    await server.request('DELETE', `/courses/${statics.id}/members/${userId}`, { token: statics.instructor.token });
    expect((await redeem(third.url)).status).toBe(410);
  });

  it('ends when its issuer stops teaching the course', async () => {
    const leaver = await addPerson(server, statics.id, 'instructor');
    const { url } = (await issue(statics, statics.assistant.id, leaver.token)).body;
    await server.request('DELETE', `/courses/${statics.id}/members/${leaver.id}`, { token: statics.instructor.token });
    expect((await redeem(url)).status).toBe(410);
  });

  it('is made for a whole class at once, but only for those who cannot get in yet', async () => {
    const course = await createCourse(server);
    await join(course, course.student.id, 'already chosen');
    await setPassword(server, `/users/${course.assistant.id}/link`, 'already verified');
    const { items } = await arrange(server, `/courses/${course.id}/invitations`, {}, course.instructor.token);
    expect(items).toMatchObject([{ email: course.classmate.email }]);
    expect((await redeem(items[0].url)).body.userId).toBe(course.classmate.id);
  });
});

describe('an instructor who invites an address and opens the link themselves', () => {
  it('gets no link to a verified account or an administrator, and does not rename it', async () => {
    const verified = await arrange(server, '/users', { email: uniqueEmail(), name: 'Vera' });
    await setPassword(server, `/users/${verified.id}/link`, 'her own password');
    const administrator = await arrange(server, '/users', { email: uniqueEmail(), name: 'Vera', isAdmin: true });
    for (const { id, email } of [verified, administrator]) {
      expect((await issue(statics, await add(statics, email, 'student', 'Renamed'))).status).toBe(409);
      expect((await server.request('GET', `/users/${id}`, { token: server.adminToken })).body.name).toBe('Vera');
    }
    expect(await coursesOf(await signIn(verified.email, 'her own password'))).toEqual(['Statics']);
  });

  it('does not reach a course that the account is already in, though it was never activated', async () => {
    const email = uniqueEmail();
    await add(dynamics, email, 'instructor');
    expect(await coursesOf(await join(statics, await add(statics, email), 'taken by another'))).toEqual(['Statics']);
  });

  it('does not reach a course or a right that the account gains later, even through a token', async () => {
    const email = uniqueEmail();
    const userId = await add(statics, email);
    const { token } = await arrange(
      server,
      `/users/${userId}/tokens`,
      {},
      await join(statics, userId, 'lying in wait'),
    );
    await add(dynamics, email, 'instructor');
    await server.request('PATCH', `/users/${userId}`, { token: server.adminToken, body: { isAdmin: true } });
    for (const held of [token, await signIn(email, 'lying in wait')]) {
      expect(await coursesOf(held)).toEqual(['Statics']);
      expect((await server.request('GET', '/me', { token: held })).body).toMatchObject({
        isAdmin: false,
        canCreateCourses: false,
      });
    }
  });

  it('neither locks the owner out of her course nor touches her name or tokens', async () => {
    const email = uniqueEmail();
    const userId = await add(dynamics, email);
    const hers = await arrange(server, `/users/${userId}/tokens`, {}, await join(dynamics, userId, 'her own password'));
    const token = await join(statics, await add(statics, email), 'taken by another');

    expect((await server.request('DELETE', `/users/${userId}/tokens/${hers.id}`, { token })).status).toBe(404);
    expect((await server.request('PATCH', '/me', { token, body: { name: 'Renamed' } })).status).toBe(403);
    const body = { currentPassword: 'taken by another', password: 'and changed again' };
    expect(await coursesOf((await server.request('PUT', '/me/password', { token, body })).body.token)).toEqual([
      'Statics',
    ]);
    expect(await coursesOf(hers.token)).toEqual(['Dynamics']);
    expect(await coursesOf(await signIn(email, 'her own password'))).toEqual(['Dynamics']);
  });

  it("cannot use link after link to guess the owner's password", async () => {
    const userId = await add(statics, uniqueEmail());
    for (let i = 0; i < 10; i++) await join(statics, userId, `guess number ${i}`);
    expect((await redeem((await issue(statics, userId)).body.url)).status).toBe(429);
  });

  it("loses everything once the owner uses an administrator's link", async () => {
    const email = uniqueEmail();
    const userId = await add(statics, email);
    const { token } = await arrange(
      server,
      `/users/${userId}/tokens`,
      {},
      await join(statics, userId, 'lying in wait'),
    );
    const spare = (await issue(statics, userId)).body;
    await add(dynamics, email);

    expect(await coursesOf(await setPassword(server, `/users/${userId}/link`, 'her own password'))).toEqual([
      'Statics',
      'Dynamics',
    ]);
    expect(await coursesOf(token)).toBe('signed out');
    expect(await signIn(email, 'lying in wait')).toBeUndefined();
    expect((await redeem(spare.url)).status).toBe(410);
  });
});

test('one password opens every course whose link it was given to, and a reset moves only that course', async () => {
  const email = uniqueEmail();
  const userId = await add(statics, email);
  await add(dynamics, email);
  await join(statics, userId, 'the same for both');
  const token = await join(dynamics, userId, 'the same for both');
  expect(await coursesOf(token)).toEqual(['Statics', 'Dynamics']);

  expect(await coursesOf(await join(statics, userId, 'a fresh password'))).toEqual(['Statics']);
  expect(await coursesOf(token)).toEqual(['Dynamics']);
  expect(await coursesOf(await join(dynamics, userId, 'a fresh password'))).toEqual(['Statics', 'Dynamics']);
  expect(await coursesOf(token)).toBe('signed out');
});

test('an invited instructor reaches the courses that they create', async () => {
  const token = await join(statics, await add(statics, uniqueEmail(), 'instructor'), 'a long password');
  await arrange(server, '/courses', { name: 'Next term' }, token);
  expect(await coursesOf(token)).toEqual(['Statics', 'Next term']);
});

test("an administrator's reset lasts a day, and revokes the tokens that the old password could have made", async () => {
  const { id } = await addPerson(server, statics.id, 'student');
  const path = `/users/${id}/link`;
  const { token } = await arrange(server, `/users/${id}/tokens`, {}, await setPassword(server, path, 'since stolen'));
  const { url } = await arrange(server, path);
  server.clock.advance(DAY_MS);
  expect((await redeem(url)).status).toBe(410);
  expect(await coursesOf(token)).toEqual(['Statics']);
  await setPassword(server, path, 'hers again now');
  expect(await coursesOf(token)).toBe('signed out');
});
