import { Body, Controller, Get, Module, Post, Query } from '@nestjs/common';
import { z } from 'zod';
import { useServer } from '../../../../test/support/server.js';
import { PrismaService } from '../database/prisma.service.js';
import { ApiError } from './api-error.js';
import { IdParam } from './id-param.js';
import { pageOf, pageQuery, toPage, type PageQuery } from './paging.js';
import { Returns } from './returns.js';
import { Upload } from './upload.js';

const draft = z.strictObject({ name: z.string(), loads: z.array(z.object({ size: z.number() })).optional() });
const course = z.object({ id: z.string(), name: z.string(), createdAt: z.date() }).meta({ id: 'Sample' });

@Controller()
class SampleController {
  constructor(private readonly prisma: PrismaService) {}

  @Post('samples')
  @Returns(course, 201)
  create(@Body({ schema: draft }) { name }: z.infer<typeof draft>) {
    return this.prisma.course.create({ data: { name } });
  }

  @Get('samples')
  @Returns(pageOf(course))
  async list(@Query({ schema: pageQuery }) query: PageQuery) {
    const where = { id: { gt: query.cursor } };
    const rows = await this.prisma.course.findMany({ where, orderBy: { id: 'asc' }, take: query.limit + 1 });
    return toPage(
      rows,
      query,
      (row) => row.id,
      (row) => row,
    );
  }

  @Get('samples/:id')
  find(@IdParam() id: string) {
    return this.prisma.course.findUniqueOrThrow({ where: { id } });
  }

  @Post('files')
  upload(@Upload('text/csv') bytes: Buffer) {
    return { hex: bytes.toString('hex') };
  }

  @Post('lti/login')
  form(@Body() body: object) {
    return body;
  }

  @Get('busy')
  busy() {
    throw new ApiError(429, 'slow-down', 'Wait.', { retryAfter: 2.5, extensions: { limit: 5 } });
  }

  @Get('broken')
  broken() {
    throw new Error('thrown on purpose');
  }
}

@Module({ controllers: [SampleController] })
class SampleModule {}

const server = useServer({ apiModules: [SampleModule], worker: false });
const post = (path, type, body) => server.request('POST', path, { body, headers: { 'content-type': type } });

describe('refusals', () => {
  it('are problem documents with a code and the request id', async () => {
    const { headers, body } = await server.request('GET', '/busy');
    expect(headers).toMatchObject({ 'retry-after': '3', 'content-type': expect.stringContaining('problem+json') });
    expect(body).toEqual({
      type: 'about:blank',
      title: 'Too Many Requests',
      status: 429,
      code: 'slow-down',
      detail: 'Wait.',
      limit: 5,
      requestId: headers['x-request-id'],
    });
  });

  it('keep the cause of a fault in the log and out of the reply', async () => {
    const { status, text, body } = await server.request('GET', '/broken');
    expect(status).toBe(500);
    expect(text).not.toContain('on purpose');
    expect(server.logs).toContainEqual(expect.objectContaining({ level: 'error', requestId: body.requestId }));
  });

  it('name each bad field', async () => {
    const { status, body } = await server.request('POST', '/samples', { body: { loads: [{ size: 'big' }] } });
    expect(status).toBe(422);
    expect(body.errors).toEqual([
      { path: 'name', message: 'Required' },
      { path: 'loads[0].size', message: expect.stringContaining('number') },
    ]);
  });

  it.each([
    ['broken JSON', '{"name": ', 422, 'malformed-json'],
    ['no body', '', 422, 'invalid-input'],
    ['null', 'null', 422, 'invalid-input'],
    ['a NUL', '{"name": "a\\u0000"}', 422, 'invalid-input'],
    ['a lone surrogate', '{"name": "a\\ud800"}', 422, 'invalid-input'],
    ['a prototype key', '{"name": "a", "__proto__": {}}', 422, 'invalid-input'],
    ['deep nesting', `${'['.repeat(50_000)}${']'.repeat(50_000)}`, 422, 'invalid-input'],
    ['too much', JSON.stringify({ name: 'a'.repeat(2 ** 20) }), 413, 'payload-too-large'],
  ])('meet %s, and nothing is stored', async (_, text, status, code) => {
    const before = await server.prisma.course.count();
    expect((await post('/samples', 'application/json', text)).body).toMatchObject({ status, code });
    expect(await server.prisma.course.count()).toBe(before);
  });

  it.each([
    ['/samples/17', 404],
    ['/samples/0198c0de-0000-7000-8000-000000000000', 404],
    ['/samples/%00', 422],
    ['/samples/%E0%A4%A', 400],
    ['/samples?cursor=x', 422],
    ['/samples?limit=0', 422],
    ['/nowhere', 404],
  ])('meet GET %s', async (path, status) => {
    expect((await server.request('GET', path)).body).toMatchObject({ status, code: expect.any(String) });
  });

  it('tell a client that left out the JSON content type', async () => {
    const { body } = await post('/samples', 'application/x-www-form-urlencoded', '{"name":"a"}');
    expect(body).toMatchObject({ status: 415, detail: expect.stringContaining('application/json') });
  });
});

describe('bodies', () => {
  it('may be JSON with a byte-order mark and any script', async () => {
    const { status, body } = await post('/samples', 'application/json; charset=utf-8', '\uFEFF{"name":"ایستایی 📐"}');
    expect([status, body.name]).toEqual([201, 'ایستایی 📐']);
  });

  it.each(['text/csv', 'application/yaml', 'application/json'])(
    'of type %s keep their bytes, for a route that takes a file',
    async (type) => {
      expect((await post('/files', type, Buffer.from('fffe4100', 'hex'))).body.hex).toBe('fffe4100');
    },
  );

  it('may be forms under /lti, outside the prefix', async () => {
    expect((await post('/lti/login', 'application/x-www-form-urlencoded', 'a=b+c')).body).toEqual({ a: 'b c' });
  });
});

it('pages through a list once', async () => {
  await server.prisma.course.deleteMany();
  await server.prisma.course.createMany({ data: ['a', 'b', 'c', 'd'].map((name) => ({ name })) });
  const first = (await server.request('GET', '/samples?limit=2')).body;
  const second = (await server.request('GET', `/samples?limit=2&cursor=${first.nextCursor}`)).body;
  expect([...first.items, ...second.items].map(({ name }) => name).sort()).toEqual(['a', 'b', 'c', 'd']);
  expect(second.nextCursor).toBeNull();
});

it('forbids scripts and framing unless a page allows them', async () => {
  const { headers } = await server.request('GET', '/samples');
  expect(headers['content-security-policy']).toMatch(/default-src 'none'.*frame-ancestors 'none'/);
  expect(headers['x-content-type-options']).toBe('nosniff');
});

it('describes bodies, queries, replies and errors in OpenAPI', async () => {
  const { paths, components } = (await server.request('GET', '/openapi.json')).body;
  const { get, post } = paths['/api/v1/samples'];
  expect(post.requestBody.content['application/json'].schema.required).toEqual(['name']);
  expect(JSON.stringify(post.responses[201])).toContain('#/components/schemas/Sample');
  expect(JSON.stringify(post.responses.default)).toContain('ProblemDocument');
  expect(get.parameters.map(({ name }) => name)).toEqual(['cursor', 'limit']);
  expect(components.schemas.Sample.properties.createdAt).toEqual({ type: 'string', format: 'date-time' });
  expect(components.schemas.ProblemDocument.required).toContain('code');
  expect(Object.keys(paths['/api/v1/files'].post.requestBody.content)).toEqual(['text/csv']);
  expect(paths['/api/v1/samples/{id}'].get.parameters).toMatchObject([{ name: 'id', in: 'path' }]);
});
