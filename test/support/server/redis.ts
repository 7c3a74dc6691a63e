import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { freePort } from '../../../src/server/infrastructure/free-port.js';

/** `TEST_QUEUE=redis` runs the server's tests on Redis, from the `redis-server` on the PATH. */
export const queueBackend = process.env.TEST_QUEUE === 'redis' ? 'redis' : 'postgres';

/** A Redis of the caller's own that saves nothing, so stopping it loses every job. */
export async function startRedis(port?: number) {
  port ??= await freePort();
  const server = spawn('redis-server', ['--port', `${port}`, '--bind', '127.0.0.1', '--save', '']);
  await new Promise<void>((resolve, reject) => {
    server.stdout.on('data', (chunk) => chunk.includes('Ready to accept connections') && resolve());
    server.once('error', reject).once('exit', () => reject(new Error('redis-server did not start')));
  });
  const exited = once(server, 'exit');
  const stop = async () => {
    server.kill('SIGKILL');
    await exited;
  };
  return { port, url: `redis://127.0.0.1:${port}`, stop };
}
