import { connect, LOOPBACK, type Tool } from '../support/lms/scenario.js';
import { TestLms } from '../support/lms/test-lms.js';
import { request } from '../support/server/client.js';
import { useScratchFolder } from '../support/server/scratch-folder.js';
import { Classroom, LEVER } from '../support/system/classroom.js';
import { ADMIN_TOKEN } from '../support/system/process.js';
import { Crowd } from './crowd.js';
import { commonFaults, MAX_REQUESTS, postgresFaults, redisFaults, type Faults } from './faults.js';
import { classFromLms } from './lms-class.js';
import { expectNothingLost, expectVariantsMade } from './outcome.js';
import { Stack, type Backend } from './stack.js';

const scratch = useScratchFolder();
const STUDENTS = 20;
const PROBLEMS = 10;
const settings = {
  ...LOOPBACK.env,
  VARIGNON_SUBMISSIONS_PER_MINUTE: '100000',
  VARIGNON_MAX_REQUESTS: `${MAX_REQUESTS}`,
  VARIGNON_LOG_LEVEL: 'debug',
};

describe.each<[Backend, Faults]>([
  ['postgres', { ...commonFaults, ...postgresFaults }],
  ['redis', { ...commonFaults, ...redisFaults }],
])('under load, queueing on %s', (backend, faults) => {
  const stack = new Stack(scratch(backend), backend);
  let classroom: Classroom;
  let tool: Tool;
  const lms = new TestLms('moodle');
  const problemIds: string[] = [];

  beforeAll(async () => {
    await stack.start({ settings });
    classroom = await Classroom.open(stack.apis[0].url);
    tool = { url: classroom.url, adminToken: ADMIN_TOKEN };
    await connect(tool, await lms.start());
    await classroom.enrol(STUDENTS);
    while (problemIds.length < PROBLEMS) problemIds.push(await classroom.upload(LEVER));
  });
  afterAll(() => Promise.all([stack.stop(), lms.stop()]));

  it.each(Object.keys(faults))('nothing is lost or doubled, and no secret is logged, when %s', async (fault) => {
    const lmsClass = await classFromLms(tool, lms);
    const next = await classroom.assign(problemIds);
    const crowd = new Crowd(classroom, lmsClass.seats);
    const night = { stack, classroom, lms, lmsClass, crowd };
    try {
      await crowd.progress();
      await faults[fault]({ ...night, publish: () => classroom.publish(next) });
      await crowd.progress();
    } finally {
      await crowd.leave();
    }

    expect((await request(classroom.url, 'GET', '/health')).status).toBe(200);
    await expectVariantsMade(stack, next, STUDENTS);
    await expectNothingLost(night);

    const answers = lmsClass.seats.flatMap(({ guesses }) => guesses.map(({ xbar }) => xbar));
    // Every token of a person starts with the first, and every JWT with the second.
    const secrets = ['vgn_', 'eyJ', ADMIN_TOKEN, new URL(stack.postgres.url).password, ...answers];
    expect(stack.log).toContain('/submissions');
    expect(secrets.filter((secret) => stack.log.includes(secret))).toEqual([]);
  });
});
