import Fastify from 'fastify';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import { serveWebApp } from './serve-web-app.js';

const folder = mkdtempSync(join(tmpdir(), 'varignon-web-'));
const fastify = Fastify({ forceCloseConnections: true });
const get = (path: string, headers = {}) => fetch(fastify.listeningOrigin + path, { headers });
const asBrowser = { accept: 'text/html,*/*' };

beforeAll(async () => {
  mkdirSync(join(folder, 'assets'));
  writeFileSync(join(folder, 'assets', 'app-1a2b.js'), 'start()');
  writeFileSync(join(folder, 'assets', 'app-1a2b.js.br'), brotliCompressSync('start()'));
  serveWebApp(fastify, folder);
  await fastify.listen({ host: '127.0.0.1', port: 0 });
});
beforeEach(() => writeFileSync(join(folder, 'index.html'), '<meta nonce="__NONCE__">'));
afterAll(async () => {
  await fastify.close();
  rmSync(folder, { recursive: true });
});

test('the page comes at any address that a browser opens, each time with a new nonce that its policy names', async () => {
  const nonces = new Set();
  for (const reply of [await get('/'), await get('/enter'), await get('/courses/1/work', asBrowser)]) {
    const nonce = /nonce="(.{24})"/.exec(await reply.text())?.[1];
    expect(reply.headers.get('content-security-policy')).toContain(`'nonce-${nonce}'`);
    nonces.add(nonce);
  }
  expect(nonces.size).toBe(3);
});

test('the policy allows no inline, evaluated or remote script', async () => {
  const directives = (await get('/')).headers.get('content-security-policy')?.split('; ');
  expect(directives).toEqual(expect.arrayContaining(["default-src 'none'", "script-src 'self'", "base-uri 'none'"]));
});

test.each([
  ['/api/v1/nothing', asBrowser],
  ['/lti/nothing', asBrowser],
  ['/assets/gone.js', asBrowser],
  ['/courses', { accept: 'application/json' }],
])('%s is not answered with the page', async (path, headers) => {
  expect((await get(path, headers)).status).toBe(404);
});

test.each([
  ['br, gzip', 'br'],
  ['identity', null],
])('an asset is cached for good, and a client that accepts %s gets the encoding %s', async (accepted, encoding) => {
  const reply = await get('/assets/app-1a2b.js', { 'accept-encoding': accepted });
  expect(reply.headers.get('content-encoding')).toBe(encoding);
  expect(reply.headers.get('cache-control')).toContain('immutable');
  expect(reply.headers.get('vary')).toMatch(/accept-encoding/i);
  expect(await reply.text()).toBe('start()');
});

test('without a build, the reply says how to make one', async () => {
  rmSync(join(folder, 'index.html'));
  expect(await (await get('/')).text()).toContain('npm run build');
});
