import { eventually } from '../support/eventually.js';
import { LOOPBACK } from '../support/lms/scenario.js';
import { useReceiver } from '../support/receiver.js';
import { administer, study } from '../support/rush/actions.js';
import { audit } from '../support/rush/audit.js';
import { dice, MINUTE, Scene } from '../support/rush/scene.js';
import { useServer } from '../support/server.js';

const SEED = Number(process.env.RUSH_SEED ?? 1);
const ACTS = Number(process.env.RUSH_ACTS ?? 200);

const server = useServer(LOOPBACK);
const receiver = useReceiver();

/** Students go on for as long as the staff do. */
async function rush(scene: Scene) {
  let isOver = false;
  const students = Array.from({ length: 6 }, async (_, n) => {
    for (const own = dice(SEED * 100 + n); !isOver;) await study(scene, own);
  });
  const staff = Array.from({ length: 5 }, async (_, n) => {
    for (let own = dice(SEED * 100 + 50 + n), act = 0; act < ACTS; act++) await administer(scene, own);
  });
  await Promise.all([Promise.all(staff).finally(() => (isOver = true)), ...students]);
}

async function quiet() {
  const { prisma, clock } = server;
  await eventually(async () => {
    await server.sweep();
    const undealt = { isDealt: false, assignment: { publishedAt: { not: null } } };
    const owed = await Promise.all([
      prisma.regrade.count({ where: { state: 'applying' } }),
      prisma.participation.count({ where: { OR: [{ reviewAt: { lte: clock.now() } }, undealt] } }),
    ]);
    expect(owed).toEqual([0, 0]);
  });
  await server.stopWorker();
}

test(
  'whatever students, staff and the clock do at once, nothing fails, nothing is lost and every grade adds up',
  async () => {
    server.clock.set('2027-03-14T20:00Z');
    const scene = new Scene(server, receiver.url);
    scene.courses = [await scene.newCourse(), await scene.newCourse()];
    await rush(scene);
    server.clock.advance(60 * MINUTE);
    await quiet();

    const failures = server.logs.filter(
      ({ level, err }) => level === 'error' || (err && /deadlock/i.test(JSON.stringify(err))),
    );
    const { rows } = await server.pool.query(
      'SELECT deadlocks::int FROM pg_stat_database WHERE datname = current_database()',
    );
    expect([...scene.faults, ...failures.map(({ msg }) => msg), ...(await audit(scene))]).toEqual([]);
    expect(rows).toEqual([{ deadlocks: 0 }]);
    expect(scene.receipts.length).toBeGreaterThan(0);
  },
  120_000 + ACTS * 2000,
);
