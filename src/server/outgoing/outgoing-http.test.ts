import { useReceiver } from '../../../test/support/receiver.js';
import { OutgoingHttp } from './outgoing-http.js';
import { failureOf } from './reply.js';

const receiver = useReceiver();
const resolve = async () => [{ address: '127.0.0.1', family: 4 }];
const allowed = (timeoutMs?: number) => new OutgoingHttp(['lms.test'], { resolve, timeoutMs });
const url = (scheme = 'http') => `${scheme}://lms.test:${receiver.port}/path?a=1`;

it('calls an allowed host at the address that was resolved, and names itself', async () => {
  expect(await allowed().send({ url: url(), method: 'POST', body: 'é' })).toMatchObject({ status: 204 });
  const headers = { 'user-agent': expect.stringMatching(/^Varignon\/\d/), 'content-length': '2' };
  expect(receiver.requests).toMatchObject([{ path: '/path?a=1', body: 'é', headers }]);
});

it('refuses a name that resolves to a private address as it connects', async () => {
  const sending = new OutgoingHttp([], { resolve }).send({ url: url('https') });
  await expect(sending).rejects.toMatchObject({ kind: 'blocked', message: expect.stringContaining('resolves to') });
});

it('refuses a private address that is not listed', async () => {
  await expect(allowed().send({ url: receiver.url })).rejects.toMatchObject({ kind: 'blocked' });
  expect(receiver.requests).toEqual([]);
});

it('follows no redirect', async () => {
  receiver.answer = (response) => response.writeHead(307, { location: '/elsewhere' }).end();
  expect(failureOf(await allowed().send({ url: url() }), new Date()).message).toContain('Redirects are not followed');
  expect(receiver.requests).toHaveLength(1);
});

it.each([
  ['never answers', () => undefined],
  ['never finishes', (response) => response.write('a')],
])('gives up on a server that %s', async (_, answer) => {
  receiver.answer = answer;
  await expect(allowed(200).send({ url: url() })).rejects.toMatchObject({
    kind: 'unreachable',
    message: expect.stringContaining('within 0.2 s'),
  });
});

it('takes a reply that breaks off for no reply', async () => {
  receiver.answer = (response) => response.write('{"members": [', () => response.destroy());
  await expect(allowed().send({ url: url() })).rejects.toMatchObject({ kind: 'unreachable' });
});

it('stops reading at the limit, without losing the status of an error', async () => {
  receiver.answer = (response) => response.write(Buffer.alloc(2 ** 20 + 1));
  await expect(allowed().send({ url: url() })).rejects.toMatchObject({ kind: 'malformed' });
  receiver.answer = (response) => response.writeHead(503).write(Buffer.alloc(2 ** 20 + 1));
  expect((await allowed().send({ url: url() })).status).toBe(503);
});

it("quotes Moodle's reason from the status line, as text that can be stored", async () => {
  receiver.answer = (response) => response.writeHead(400, 'Incorrect score received').end('a\0\r\nb');
  expect(failureOf(await allowed().send({ url: url() }), new Date()).message).toMatch(
    /400 Bad Request. Incorrect score received a b$/,
  );
});
