import { secretOf } from '../../../../test/support/people.js';
import { useServer } from '../../../../test/support/server.js';
import { SetupService } from './setup.service.js';

const server = useServer({ worker: false, env: { VARIGNON_ADMIN_TOKEN: undefined } });

const secretIn = (notice = '') => secretOf(/http\S+\/setup#\S+/.exec(notice)![0]);
const setUp = (secret: string, email = 'root@example.edu') =>
  server.request('POST', '/setup', { body: { secret, email, name: 'Root', password: 'a long password' } });

test('the printed link makes one administrator, and then no link works or is printed', async () => {
  const first = secretIn(server.notices.join('\n'));
  const afterRestart = secretIn(await server.get(SetupService).announce());
  expect((await setUp('made up')).status).toBe(410);
  expect((await setUp(first, 'not an address')).status).toBe(422);

  const { token } = (await setUp(first)).body;
  expect((await server.request('GET', '/me', { token })).body).toMatchObject({ isAdmin: true, confined: false });
  expect([(await setUp(first)).status, (await setUp(afterRestart, 'late@example.edu')).status]).toEqual([410, 410]);
  expect(await server.get(SetupService).announce()).toBeUndefined();
  expect(JSON.stringify(server.logs)).not.toContain(first);
});
