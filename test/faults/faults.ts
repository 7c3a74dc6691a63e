import { eventually } from '../support/eventually.js';
import { request } from '../support/server/client.js';
import { ADMIN_TOKEN } from '../support/system/process.js';
import type { Night } from './outcome.js';

export const MAX_REQUESTS = 40;

interface Scene extends Night {
  /** Publishes another assignment, so that variants are being made when the fault strikes. */
  publish: () => Promise<unknown>;
}

export type Faults = Record<string, (scene: Scene) => Promise<unknown>>;

const get = ({ classroom }: Night, path: string) => request(classroom.url, 'GET', path, { token: ADMIN_TOKEN });
const refusal = ({ crowd }: Night, code: string) =>
  eventually(() => expect(crowd.refusals.map(({ text }) => JSON.parse(text).code)).toContain(code));

export const commonFaults: Faults = {
  async 'the API is killed between a commit and its reply'({ stack, crowd, lmsClass, publish }) {
    await publish();
    await stack.withLock('GradeChange', 'SHARE', async (heldUp) => {
      await heldUp();
      await stack.apis[0].stop('SIGKILL');
    });
    // The statement outlives its process, so only their keys keep these from being stored again.
    const variantIds = lmsClass.seats.map(({ variantId }) => variantId);
    const stored = () => stack.select('SELECT FROM "Submission" WHERE "variantId" = ANY($1)', variantIds);
    await eventually(async () => expect((await stored()).length).toBeGreaterThan(crowd.total));
    await stack.apis[0].start();
  },

  async 'the worker is killed while it makes variants and sends a grade'({ stack, lms, publish }) {
    // The LMS takes a grade, and its reply never reaches the worker.
    await new Promise<void>((resolve) => (lms.after = ({ kind }) => kind === 'score' && new Promise(() => resolve())));
    await stack.withLock('Variant', 'SHARE', async (heldUp) => {
      await publish();
      await heldUp();
      await stack.workers[0].stop('SIGKILL');
    });
    lms.after = undefined;
    await stack.workers[0].start();
  },

  async 'PostgreSQL is killed'(scene) {
    await scene.publish();
    scene.stack.killPostgres();
    await refusal(scene, 'database-unavailable');
  },
};

/** These would go the same way on Redis. */
export const postgresFaults: Faults = {
  async 'the API and the worker are told to stop'({ stack, publish }) {
    await publish();
    const services = [stack.apis[0], stack.workers[0]];
    expect(await Promise.all(services.map((service) => service.stop('SIGTERM')))).toEqual([0, 0]);
    await Promise.all(services.map((service) => service.start()));
  },

  async 'PostgreSQL stops answering'(scene) {
    await scene.publish();
    await scene.stack.withPostgresFrozen(async () => {
      const [live, ready, metrics] = await Promise.all(
        ['/health/live', '/health/ready', '/metrics'].map((path) => get(scene, path)),
      );
      expect([live.status, ready.status]).toEqual([200, 503]);
      expect(metrics.text.split('\n')).toContain('varignon_database_up 0');
      await refusal(scene, 'database-unavailable');
    });
  },

  async 'slow requests take every place'(scene) {
    await scene.publish();
    const slow: Promise<unknown>[] = [];
    await scene.stack.withLock('Webhook', 'ACCESS EXCLUSIVE', async () => {
      // A student may hold a place as one of these arrives, so more follow until the students are turned away.
      await eventually(() => {
        for (let sent = 0; sent < MAX_REQUESTS / 4; sent++) slow.push(get(scene, '/webhooks'));
        expect(scene.crowd.refusals.map(({ text }) => JSON.parse(text).code)).toContain('overloaded');
      });
    });
    await Promise.all(slow);
  },
};

export const redisFaults: Faults = {
  async 'Redis is stopped'(scene) {
    await scene.stack.withoutRedis(async () => {
      await scene.publish();
      await scene.crowd.progress();
      expect((await get(scene, '/health/ready')).status).toBe(200);
      expect((await get(scene, '/metrics')).text.split('\n')).toContain('varignon_database_up 1');
    });
    expect(scene.crowd.refusals).toEqual([]);
  },

  async 'Redis is flushed with jobs waiting'(scene) {
    const { stack, crowd, publish } = scene;
    const waiting = async () =>
      (await get(scene, '/queues')).body.items.find(({ name }) => name === 'variants').counts.waiting;
    await stack.workers[0].stop();
    await publish();
    await crowd.progress();
    await eventually(async () => expect(await waiting()).toBeGreaterThan(0));
    await stack.flushRedis();
    expect(await waiting()).toBe(0);
    await stack.workers[0].start();
  },

  async 'Redis is flushed under a running job'({ stack, publish }) {
    await stack.withLock('Variant', 'SHARE', async (heldUp) => {
      await publish();
      await heldUp();
      await stack.flushRedis();
    });
  },
};
