import { connect, LOOPBACK } from '../support/lms/scenario.js';
import { TestLms } from '../support/lms/test-lms.js';
import { useScratchFolder } from '../support/server/scratch-folder.js';
import { Classroom, LEVER } from '../support/system/classroom.js';
import { ADMIN_TOKEN } from '../support/system/process.js';
import { Crowd } from './crowd.js';
import { classFromLms } from './lms-class.js';
import { expectNothingLost, expectVariantsMade } from './outcome.js';
import { Stack } from './stack.js';

const scratch = useScratchFolder();
const STUDENTS = 20;

describe.each(['postgres', 'redis'] as const)('two APIs and two workers under load, queueing on %s', (backend) => {
  const stack = new Stack(scratch(backend), backend);
  const lms = new TestLms('canvas');
  let classroom: Classroom;

  beforeAll(async () => {
    await stack.start({ copies: 2, settings: { ...LOOPBACK.env, VARIGNON_SUBMISSIONS_PER_MINUTE: '100000' } });
    classroom = await Classroom.open(stack.apis[0].url);
    await connect({ url: classroom.url, adminToken: ADMIN_TOKEN }, await lms.start());
    await classroom.enrol(STUDENTS);
  });
  afterAll(() => Promise.all([stack.stop(), lms.stop()]));

  async function underLoad(meanwhile: (crowd: Crowd) => Promise<unknown>) {
    const lmsClass = await classFromLms({ url: classroom.url, adminToken: ADMIN_TOKEN }, lms);
    const urls = stack.apis.map(({ url }) => url);
    let sent = 0;
    const crowd = new Crowd(classroom, lmsClass.seats, () => urls[sent++ % urls.length]);
    try {
      await crowd.progress();
      await meanwhile(crowd);
    } finally {
      await crowd.leave();
    }
    await expectNothingLost({ stack, classroom, lms, lmsClass, crowd });
  }

  it('give the LMS the grades that one of each would', () => underLoad((crowd) => crowd.progress()));

  it('go on when one of each is killed and stays dead', async () => {
    const next = await classroom.assign([await classroom.upload(LEVER)]);
    const [survivor, victim] = stack.workers;
    await survivor.stop();
    await underLoad(async (crowd) => {
      // The victim is the only worker when the job arrives, so it dies holding it.
      await stack.withLock('Variant', 'SHARE', async (heldUp) => {
        await classroom.publish(next);
        await heldUp();
        await survivor.start();
        await Promise.all([victim.stop('SIGKILL'), stack.apis[1].stop('SIGKILL')]);
      });
      await crowd.progress();
    });
    await expectVariantsMade(stack, next, STUDENTS);
  });
});
