import { arrange, setPassword, uniqueEmail } from '../../../../test/support/people.js';
import { useServer } from '../../../../test/support/server.js';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../durations.js';

const server = useServer({ env: { VARIGNON_TRUSTED_PROXIES: '127.0.0.1' } });
const PASSWORD = 'théorème de Varignon';
let user: { id: string; email: string };

beforeEach(async () => {
  server.clock.advance(0);
  user = await arrange(server, '/users', { email: uniqueEmail(), name: 'Ada' });
  await setPassword(server, `/users/${user.id}/link`, PASSWORD);
});

const signIn = (password: string, email = user.email, from = '192.0.2.1') =>
  server.request('POST', '/sessions', { body: { email, password }, headers: { 'x-forwarded-for': from } });
const works = async (token: string) => (await server.request('GET', '/me', { token })).status === 200;
const statuses = async (count: number, attempt: (i: number) => ReturnType<typeof signIn>) =>
  (await Promise.all(Array.from({ length: count }, (_, i) => attempt(i)))).map(({ status }) => status);

test('signs in whatever the case of the address or the way the accents were typed', async () => {
  const { status, body } = await signIn(PASSWORD.normalize('NFD'), ` ${user.email.toUpperCase()}`);
  expect({ status, userId: body.userId }).toEqual({ status: 201, userId: user.id });
});

test('keeps a salted, memory-hard hash', async () => {
  const twin = await arrange(server, '/users', { email: uniqueEmail(), name: 'Twin' });
  await setPassword(server, `/users/${twin.id}/link`, PASSWORD);
  const [first, second] = await server.prisma.password.findMany({ where: { userId: { in: [user.id, twin.id] } } });
  expect(first.hash).toMatch(/^\$argon2id\$v=19\$m=19456,t=2,p=1\$/);
  expect(first.hash).not.toBe(second.hash);
});

test('answers a wrong password and an unknown address alike', async () => {
  const [wrong, unknown] = [await signIn('not the password'), await signIn(PASSWORD, uniqueEmail())];
  expect(wrong.status).toBe(401);
  expect({ ...unknown.body, requestId: '' }).toEqual({ ...wrong.body, requestId: '' });
});

test('a sign-in lasts twelve hours, and is then swept away', async () => {
  const { token } = (await signIn(PASSWORD)).body;
  server.clock.advance(12 * HOUR_MS - 1);
  expect(await works(token)).toBe(true);
  server.clock.advance(1);
  expect(await works(token)).toBe(false);
  await server.sweep();
  expect(await server.prisma.token.count({ where: { userId: user.id } })).toBe(0);
});

test('signing out ends that sign-in alone', async () => {
  const [laptop, phone] = [(await signIn(PASSWORD)).body.token, (await signIn(PASSWORD)).body.token];
  await server.request('DELETE', '/sessions/current', { token: laptop });
  expect([await works(laptop), await works(phone)]).toEqual([false, true]);
});

test('an API token outlives the sign-in that made it, is listed without its secret, and expires when asked', async () => {
  const path = `/users/${user.id}/tokens`;
  const { token } = await arrange(server, path, { name: 'CI', expiresInDays: 30 }, (await signIn(PASSWORD)).body.token);
  server.clock.advance(29 * DAY_MS);
  const listed = await server.request('GET', path, { token });
  expect(listed.body.items).toMatchObject([{ name: 'CI', kind: 'api' }]);
  expect(listed.text).not.toContain(token);
  server.clock.advance(DAY_MS);
  expect(await works(token)).toBe(false);
});

test('changing the password ends other sign-ins and keeps API tokens', async () => {
  const { token } = (await signIn(PASSWORD)).body;
  const api = await arrange(server, `/users/${user.id}/tokens`, {}, token);
  const change = (currentPassword: string, password: string) =>
    server.request('PUT', '/me/password', { token, body: { currentPassword, password } });
  expect((await change('a wrong one', 'a free-body diagram')).body.errors).toMatchObject([{ path: 'currentPassword' }]);
  expect((await change(PASSWORD, 'short')).body.errors).toMatchObject([{ path: 'password' }]);

  const renewed = (await change(PASSWORD, 'a free-body diagram')).body.token;
  expect([await works(token), await works(renewed), await works(api.token)]).toEqual([false, true, true]);
  expect([(await signIn(PASSWORD)).status, (await signIn('a free-body diagram')).status]).toEqual([401, 201]);
});

describe('rate limits', () => {
  it('stop a guesser for a quarter of an hour, but not the owner somewhere else', async () => {
    await statuses(10, (i) => signIn(`guess ${i}`));
    expect(await signIn(PASSWORD)).toMatchObject({ status: 429, headers: { 'retry-after': '900' } });
    expect((await signIn(PASSWORD, user.email, '192.0.2.2')).status).toBe(201);
    server.clock.advance(15 * MINUTE_MS);
    expect((await signIn(PASSWORD)).status).toBe(201);
  });

  it('stop guesses spread over many addresses', async () => {
    const replies = await statuses(102, (i) => signIn(`guess ${i}`, user.email, `198.51.100.${i}`));
    expect(replies.filter((status) => status === 429)).toHaveLength(2);
  });

  it('count neither right passwords nor the slips of others in the room', async () => {
    expect(await statuses(30, () => signIn('a slip', uniqueEmail()))).toEqual(Array(30).fill(401));
    for (let i = 0; i < 12; i++) expect((await signIn(PASSWORD)).status).toBe(201);
  });
});
