import { Controller, Get, Module } from '@nestjs/common';
import { addPerson, arrange, createCourse, type TestCourse } from '../../../../test/support/people.js';
import { TestServer, useServer } from '../../../../test/support/server.js';
import { CoursesModule } from '../../courses/courses.module.js';
import { Settings } from '../../infrastructure/settings/settings.js';
import { HOUR_MS } from '../durations.js';
import { IdentityModule } from '../identity.module.js';
import { hashSecret } from '../secrets.js';
import { Sessions } from '../sign-in/sessions.js';
import { callerSql } from './caller-sql.js';

@Controller('forgotten')
class ForgetfulController {
  @Get()
  get() {
    return 'secret';
  }
}

@Module({ controllers: [ForgetfulController] })
class ForgetfulModule {}

const apiModules = [IdentityModule, CoursesModule, ForgetfulModule];
const server = useServer({ apiModules, worker: false });
let course: TestCourse;
let other: TestCourse;

beforeAll(async () => {
  course = await createCourse(server);
  other = await createCourse(server);
});
afterEach(() => server.clock.reset());

const statusOf = async (path: string, token?: string, on = server) => (await on.request('GET', path, { token })).status;

test('a route that declares no permission is refused, even to an administrator', async () => {
  expect(await statusOf('/forgotten', server.adminToken)).toBe(403);
});

test.each(['', 'Bearer', 'Bearer nonsense', 'Basic YTpi', 'Bearer VARIGNON_ADMIN_TOKEN'])(
  'the header "%s" is asked to sign in',
  async (authorization) => {
    const reply = await server.request('GET', '/me', { headers: { authorization } });
    expect(reply).toMatchObject({ status: 401, headers: { 'www-authenticate': 'Bearer' } });
  },
);

test('no token can be read from the database, and the setting is not there even as a hash', async () => {
  const stored = JSON.stringify(await server.prisma.token.findMany());
  expect(stored).toContain(hashSecret(course.student.token));
  for (const secret of [course.student.token, server.adminToken, hashSecret(server.adminToken)]) {
    expect(stored).not.toContain(secret);
  }
});

describe('a token confined to one course', () => {
  let token: string;

  beforeAll(async () => {
    const person = await addPerson(server, course.id, 'instructor');
    await addPerson(server, other.id, 'instructor', { email: person.email });
    await server.prisma.user.update({ where: { id: person.id }, data: { isAdmin: true } });
    ({ token } = await server.get(Sessions).open(person.id, { courseId: course.id, lifetimeMs: HOUR_MS }));
  });

  it("has none of its user's other rights", async () => {
    expect(await statusOf(`/courses/${course.id}/members`, token)).toBe(200);
    expect(await statusOf(`/courses/${other.id}`, token)).toBe(404);
    expect(await statusOf('/users', token)).toBe(403);
    expect((await server.request('POST', '/courses', { token, body: { name: 'Mine' } })).status).toBe(403);
  });

  it('cannot make a token that reaches further or lives longer', async () => {
    const { id } = (await server.request('GET', '/me', { token })).body;
    const made = await arrange(server, `/users/${id}/tokens`, { expiresInDays: 30 }, token);
    expect(await statusOf(`/courses/${course.id}`, made.token)).toBe(200);
    expect(await statusOf(`/courses/${other.id}`, made.token)).toBe(404);
    server.clock.advance(HOUR_MS);
    expect(await statusOf('/me', made.token)).toBe(401);
  });

  it('is judged alike by a statement that resolves the token itself', async () => {
    const resolve = async (secret: string, courseId: string) => {
      const sql = callerSql({ hash: '$1', now: '$2', courseId: '$3' });
      const { rows } = await server.pool.query(sql, [hashSecret(secret), server.clock.now(), courseId]);
      return rows.map(({ role }) => role);
    };
    expect(await resolve(token, course.id)).toEqual(['instructor']);
    expect(await resolve(token, other.id)).toEqual([null]);
    expect(await resolve(course.student.token, course.id)).toEqual(['student']);
    expect(await resolve('nonsense', course.id)).toEqual([]);
    server.clock.advance(HOUR_MS);
    expect(await resolve(token, course.id)).toEqual([]);
  });
});

describe('a second API on the same database', () => {
  let second: TestServer;

  beforeAll(async () => {
    const env = {
      DATABASE_URL: server.get(Settings).databaseUrl,
      VARIGNON_ADMIN_TOKEN: 'another-token-0123456789-abcdefgh',
    };
    second = await new TestServer({ apiModules, worker: false, env }).start();
  });
  afterAll(() => second.stop());

  it('honours only its own VARIGNON_ADMIN_TOKEN', async () => {
    expect(await statusOf('/users', 'another-token-0123456789-abcdefgh', second)).toBe(200);
    expect(await statusOf('/users', server.adminToken, second)).toBe(401);
  });

  it('sees a changed role and a revoked token at once', async () => {
    const { id } = await addPerson(server, course.id, 'assistant');
    const { id: tokenId, token } = await arrange(server, `/users/${id}/tokens`);
    const members = `/courses/${course.id}/members`;
    expect(await statusOf(members, token, second)).toBe(200);

    await server.request('PATCH', `${members}/${id}`, { token: server.adminToken, body: { role: 'student' } });
    expect(await statusOf(members, token, second)).toBe(403);

    await server.request('DELETE', `/users/${id}/tokens/${tokenId}`, { token });
    expect(await statusOf(members, token, second)).toBe(401);
  });

  it('shares the count of wrong passwords, however they race', async () => {
    const body = { email: course.student.email, password: 'a wrong password' };
    const guesses = Array.from({ length: 16 }, (_, i) =>
      (i % 2 ? server : second).request('POST', '/sessions', { body }),
    );
    const statuses = (await Promise.all(guesses)).map(({ status }) => status).sort();
    expect(statuses).toEqual([...Array(10).fill(401), ...Array(6).fill(429)]);
  });
});
