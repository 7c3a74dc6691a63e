import { Body, Controller, Get, Module, Post } from '@nestjs/common';
import { eventually } from '../../../test/support/eventually.js';
import { TestServer, useServer } from '../../../test/support/server.js';
import { withConnection, withDatabaseName } from '../infrastructure/database/connection.js';
import { DatabasePool } from '../infrastructure/database/pool.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { Jobs } from '../infrastructure/queue/jobs.js';
import { defineQueue } from '../infrastructure/queue/queue.js';
import { Settings } from '../infrastructure/settings/settings.js';

const errands = defineQueue<object>('errands');
const held: (() => void)[] = [];

@Controller()
class SampleController {
  constructor(
    private readonly prisma: PrismaService,
    private readonly pool: DatabasePool,
  ) {}

  @Get('hold')
  hold() {
    return new Promise((resolve) => held.push(() => resolve({})));
  }

  @Post('links/:secret')
  follow() {
    return {};
  }

  /** PostgreSQL quotes the whole of a row that it refuses. */
  @Post('fail')
  fail(@Body() { typed }: { typed: string }) {
    return this.pool.query('INSERT INTO "on purpose" (typed) VALUES ($1)', [typed]);
  }

  @Get('sleep/pool')
  sleepOnPool() {
    return this.pool.query('SELECT pg_sleep(100)');
  }

  @Get('sleep/prisma')
  sleepOnPrisma() {
    return this.prisma.$executeRaw`SELECT pg_sleep(100)`;
  }

  @Get('sleep/transaction')
  sleepInTransaction() {
    return this.prisma.$transaction((transaction) => transaction.$executeRaw`SELECT pg_sleep(100)`);
  }
}

@Module({ controllers: [SampleController] })
class SampleModule {}

const options = { apiModules: [SampleModule], worker: false };
const server = useServer({ ...options, env: { VARIGNON_MAX_REQUESTS: '3', VARIGNON_METRICS_TOKEN: 'scraper' } });
const get = (path, token?) => server.request('GET', path, { token });
const releaseAll = () => held.splice(0).forEach((release) => release());

it('logs a request by its route and id, without its address, token or body', async () => {
  const headers = { 'x-request-id': 'from-the-proxy' };
  await server.request('POST', '/links/hunter2?code=hunter2', { token: 'hunter2', body: { x: 'hunter2' }, headers });
  const line = { requestId: 'from-the-proxy', method: 'POST', route: '/api/v1/links/:secret', status: 201 };
  await eventually(() => expect(server.logs).toContainEqual(expect.objectContaining(line)));
  expect(JSON.stringify(server.logs)).not.toContain('hunter2');
});

it('serves latency and queue depth to the holder of the metrics token', async () => {
  expect([(await get('/metrics')).status, (await get('/metrics', 'guess')).status]).toEqual([401, 401]);
  server.get(Jobs).enqueue(errands, {});
  await eventually(async () => {
    const lines = (await get('/metrics', 'scraper')).text.split('\n');
    expect(lines).toContain('varignon_queue_jobs{queue="errands",state="waiting"} 1');
    expect(lines).toContain(
      'varignon_http_request_duration_seconds_count{method="GET",route="/metrics",status="401"} 2',
    );
    expect(lines).toContain('varignon_database_up 1');
  });
  const counts = { waiting: 1, active: 0, delayed: 0, failed: 0 };
  expect((await get('/queues', server.adminToken)).body.items).toContainEqual({ name: 'errands', counts });
});

it('counts the queries that wait for a connection, and not those of the scrape itself', async () => {
  const scrape = async () => (await get('/metrics', 'scraper')).text.split('\n');
  expect(await scrape()).toContain('varignon_database_waiting_queries 0');

  const { pool } = server;
  const taken = await Promise.all(Array.from({ length: pool.options.max }, () => pool.connect()));
  const queries = [pool.query('SELECT 1'), pool.query('SELECT 2')];
  expect(pool.backlog).toBe(2);
  for (const client of taken) client.release();
  await Promise.all(queries);
});

it('logs a failure by its cause, without the values of its query', async () => {
  await server.pool.query('CREATE TABLE "on purpose" (id int NOT NULL, typed text)');
  const { status, body } = await server.request('POST', '/fail', { body: { typed: 'hunter2' } });
  expect([status, body.code]).toEqual([500, 'internal-error']);
  const line = { requestId: body.requestId, err: expect.objectContaining({ code: '23502' }) };
  expect(server.logs).toContainEqual(expect.objectContaining(line));
  expect(JSON.stringify([server.logs, body])).not.toContain('hunter2');
});

it('sheds requests past its limit, but not probes, and accepts them again afterwards', async () => {
  const accepted = [get('/hold'), get('/hold'), get('/hold')];
  await eventually(() => expect(held).toHaveLength(3));
  const refused = await get('/hold');
  expect(refused).toMatchObject({ status: 503, body: { code: 'overloaded' } });
  expect(Number(refused.headers['retry-after'])).toBeGreaterThan(0);
  expect((await get('/health')).status).toBe(200);

  releaseAll();
  expect((await Promise.all(accepted)).map(({ status }) => status)).toEqual([200, 200, 200]);
  expect((await server.request('POST', '/links/a')).status).toBe(201);
});

it('answers 503 while the database is away, stays alive, and recovers', async () => {
  const { databaseUrl } = server.get(Settings);
  const name = new URL(databaseUrl).pathname.slice(1);
  const admin = (sql) => withConnection(withDatabaseName(databaseUrl, 'postgres'), (client) => client.query(sql));
  const sessions = `pg_stat_activity WHERE datname = '${name}'`;

  const inFlight = ['pool', 'prisma', 'transaction'].map((way) => get(`/sleep/${way}`));
  await eventually(async () =>
    expect((await admin(`SELECT FROM ${sessions} AND wait_event = 'PgSleep'`)).rowCount).toBe(3),
  );
  await admin(`SELECT pg_terminate_backend(pid, 30000) FROM ${sessions}`);
  for (const reply of await Promise.all(inFlight)) {
    expect(reply).toMatchObject({
      status: 503,
      headers: { 'retry-after': '2' },
      body: { code: 'database-unavailable' },
    });
  }

  await admin(`ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
  await admin(`SELECT pg_terminate_backend(pid, 30000) FROM ${sessions}`);
  expect([(await get('/health/live')).status, (await get('/health/ready')).status]).toEqual([200, 503]);
  await admin(`ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
  await eventually(async () => expect((await get('/health')).status).toBe(200));
});

it('finishes the requests in hand before it stops', async () => {
  const stopping = await new TestServer(options).start();
  const reply = stopping.request('GET', '/hold');
  await eventually(() => expect(held).toHaveLength(1));
  const stopped = stopping.stop();
  await eventually(() => expect(stopping.app.getHttpServer().listening).toBe(false));
  releaseAll();
  expect((await reply).status).toBe(200);
  await stopped;
});
