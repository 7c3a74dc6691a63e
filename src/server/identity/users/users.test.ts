import { arrange, secretOf, setPassword, uniqueEmail } from '../../../../test/support/people.js';
import { useServer } from '../../../../test/support/server.js';

const server = useServer({ worker: false });
const asAdmin = (method: string, path: string, body?: unknown) =>
  server.request(method, path, { token: server.adminToken, body });
const create = (details = {}) => arrange(server, '/users', { email: uniqueEmail(), name: 'Ada', ...details });

test('someone given the right creates their first course', async () => {
  const { id } = await create();
  const { token } = await arrange(server, `/users/${id}/tokens`);
  const found = async () => (await server.request('POST', '/courses', { token, body: { name: 'Statics' } })).status;
  expect(await found()).toBe(403);
  await asAdmin('PATCH', `/users/${id}`, { canCreateCourses: true });
  expect(await found()).toBe(201);
});

test('an address has one account, and changing it ends the links that went to the old one', async () => {
  const [first, second] = [await create(), await create()];
  expect((await asAdmin('POST', '/users', { email: first.email.toUpperCase(), name: 'B' })).body.code).toBe(
    'email-taken',
  );
  expect((await asAdmin('PATCH', `/users/${second.id}`, { email: first.email })).body.code).toBe('email-taken');

  const { url } = await arrange(server, `/users/${second.id}/link`);
  await asAdmin('PATCH', `/users/${second.id}`, { email: uniqueEmail() });
  expect((await asAdmin('POST', '/links/inspect', { secret: secretOf(url) })).status).toBe(410);
});

test('administrators cannot remove themselves or the built-in one', async () => {
  const { id } = await create({ isAdmin: true });
  const token = await setPassword(server, `/users/${id}/link`, 'a long password');
  for (const target of [id, (await asAdmin('GET', '/me')).body.id]) {
    expect((await server.request('PATCH', `/users/${target}`, { token, body: { isAdmin: false } })).status).toBe(409);
    expect((await server.request('DELETE', `/users/${target}`, { token })).status).toBe(409);
  }
});

test('a search takes its text literally, and pages without gaps', async () => {
  for (const name of ['100% Ann', '100% Bo', '100% Cy', '1000 Di']) await create({ name });
  const first = (await asAdmin('GET', '/users?q=100%25&limit=2')).body;
  const second = (await asAdmin('GET', `/users?q=100%25&limit=2&cursor=${first.nextCursor}`)).body;
  expect([...first.items, ...second.items].map(({ name }) => name)).toEqual(['100% Ann', '100% Bo', '100% Cy']);
  expect(second.nextCursor).toBeNull();
});

test('a user keeps a language', async () => {
  const { token } = await arrange(server, `/users/${(await create()).id}/tokens`);
  expect((await server.request('PATCH', '/me', { token, body: { locale: '<b>' } })).status).toBe(422);
  await server.request('PATCH', '/me', { token, body: { locale: 'fa' } });
  expect((await server.request('GET', '/me', { token })).body.locale).toBe('fa');
});
