import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

/** An HTTP server on a loopback port that keeps what it is sent. It answers 204 until a test sets `answer`. */
export function useReceiver() {
  const receiver = {
    port: 0,
    url: '',
    requests: [] as { path: string; headers: IncomingHttpHeaders; body: string }[],
    answer: undefined as ((response: ServerResponse) => unknown) | undefined,
  };
  const server = createServer(async (request, response) => {
    receiver.requests.push({ path: request.url!, headers: request.headers, body: await text(request) });
    if (receiver.answer) receiver.answer(response);
    else response.writeHead(204).end();
  });
  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    receiver.port = (server.address() as AddressInfo).port;
    receiver.url = `http://127.0.0.1:${receiver.port}`;
  });
  beforeEach(() => void Object.assign(receiver, { requests: [], answer: undefined }));
  afterAll(() => server.close().closeAllConnections());
  return receiver;
}
