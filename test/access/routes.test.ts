import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { useServer } from '../support/server.js';
import { actors, isAllowed, populate, type Actor } from './actors.js';
import type { SampleRequest, Samples } from './sample.js';

const folder = join(__dirname, 'samples');
const samples: Samples = Object.assign(
  {},
  ...readdirSync(folder).map((file) => jest.requireActual(join(folder, file)).samples),
);

const nameOf = (method: string, path: string) =>
  `${method.toUpperCase()} ${path.replace(/^\/api\/v1/, '').replace(/:(\w+)/g, '{$1}')}`;

/** The full path of every route that reaches Fastify's router, whether or not Nest or the OpenAPI document knows it. */
const served = new Map<string, string>();
function recordRoutes({ fastify }) {
  fastify.addHook('onRoute', ({ method, url }) => {
    for (const verb of [method].flat()) if (verb !== 'HEAD') served.set(nameOf(verb, url), url);
  });
}
beforeAll(() => subscribe('fastify.initialization', recordRoutes));
afterAll(() => unsubscribe('fastify.initialization', recordRoutes));

const server = useServer();
let cast: Awaited<ReturnType<typeof populate>>;
beforeAll(async () => {
  cast = await populate(server);
});

function send(route: string, actor: Actor, { params = {}, query, ...options }: SampleRequest = {}) {
  const path = served.get(route)!.replace(/:(\w+)|\*/g, (_, name = '*') => String(params[name]));
  const url = `${server.url}${path}?${new URLSearchParams(query)}`;
  return server.request(route.split(' ')[0]!, url, { ...options, token: cast.tokens[actor] });
}

test('every route of the running app has a sample in test/access/samples, and every sample a route', () => {
  expect([...served.keys()].sort()).toEqual(Object.keys(samples).sort());
});

test('every documented route declares the permission that its sample expects', async () => {
  const { paths } = (await server.request('GET', '/openapi.json')).body;
  const declared = Object.entries(paths).flatMap(([path, operations]) =>
    Object.entries(operations!).map(([method, operation]) => [nameOf(method, path), operation['x-permission']]),
  );
  expect(declared).not.toEqual([]);
  expect(declared).toEqual(declared.map(([route]) => [route, samples[route]?.allow ?? 'a sample']));
});

test.each(Object.entries(samples))('%s lets in those it should, and nobody else', async (route, sample) => {
  const outcomes: Record<string, string> = {};
  const expected: Record<string, string> = {};
  // The refused go first with the very request that then succeeds, so nothing but access can have stopped them.
  const inTurn = actors.toSorted((a, b) => Number(isAllowed(a, sample)) - Number(isAllowed(b, sample)));
  let request: SampleRequest | undefined;
  for (const actor of inTurn) {
    request ??= await sample.request?.(cast.world);
    const { status, text } = await send(route, actor, request);
    const isIn = sample.status ? status === sample.status : status < 400;
    const isOut = (actor === 'anonymous' ? [401] : [sample.refusal ?? 403, 404]).includes(status);
    outcomes[actor] = isIn ? 'let in' : isOut ? 'refused' : `${status} ${text}`;
    expected[actor] = isAllowed(actor, sample) ? 'let in' : 'refused';
    if (isIn) request = undefined;
  }
  expect(outcomes).toEqual(expected);
});
