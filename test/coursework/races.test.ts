import { ProblemCache } from '../../src/server/variants/problem-cache.js';
import { VariantEngine } from '../../src/server/variants/variant-engine.js';
import {
  addProblem,
  dealt,
  halfRight,
  pointsOf,
  publish,
  read,
  reviewed,
  right,
  saveDraft,
  submit,
  variantOf,
  wrong,
} from '../support/coursework.js';
import { eventually } from '../support/eventually.js';
import { arrange, createCourse } from '../support/people.js';
import { at } from '../support/policy.js';
import { useServer } from '../support/server.js';

const server = useServer();
const DUE = at('2027-02-01T12:00Z');
let course;

beforeAll(async () => {
  course = await createCourse(server);
});
beforeEach(() => server.clock.set(at(DUE, -1000)));
afterEach(() => jest.restoreAllMocks());

/** Has `meanwhile` happen while the next submission is being marked, as it can when the problem is heavy. */
function whileMarking(meanwhile: () => Promise<unknown>) {
  const engine = server.get(VariantEngine);
  jest.spyOn(engine, 'mark').mockImplementationOnce(async (...work) => meanwhile().then(() => engine.mark(...work)));
}

async function sit(settings) {
  const assignment = await publish(server, course, { mode: 'exam', dueAt: DUE, ...settings });
  const variant = await variantOf(server, course.student, assignment);
  return {
    draft: (answers) => saveDraft(server, course.student, variant, answers(variant)),
    handIn: (answers) => submit(server, course.student, variant, answers(variant)),
    runOut: (milliseconds = 1) => (server.clock.set(at(DUE, milliseconds)), reviewed(server, assignment)),
    history: async () => (await read(server, `/variants/${variant.id}/submissions`)).items,
    points: () => pointsOf(server, assignment, course.student),
  };
}

test.each([{ maxAttempts: 1 }, { attemptPenalty: 0.5 }])(
  'a submission received in time takes the place of a draft that was marked before it, under %j',
  async (settings) => {
    const { draft, handIn, runOut, history, points } = await sit(settings);
    await draft(wrong);
    whileMarking(runOut);
    expect((await handIn(right)).status).toBe(201);

    await runOut(2);
    expect(await history()).toMatchObject([{ attempt: 1, isAutomatic: false }]);
    expect(await points()).toBe(10);
  },
);

test('one that comes too late or cannot be read leaves the marked draft alone', async () => {
  const { draft, handIn, runOut, history, points } = await sit({ maxAttempts: 1 });
  await draft(halfRight);
  whileMarking(runOut);
  expect((await handIn(() => ({ A: '2 N' }))).body.code).toBe('unreadable-answers');
  expect((await handIn(right)).body.code).toBe('closed');

  expect(await history()).toMatchObject([{ isAutomatic: true }]);
  expect(await points()).toBe(5);
});

test.each([
  ['afterwards', false],
  ['before that submission is saved', true],
])('what is typed while a submission is being marked counts, if time runs out %s', async (_, isOvertaken) => {
  const { draft, handIn, runOut, history, points } = await sit({});
  whileMarking(async () => {
    server.clock.advance(500);
    await draft(right);
    if (isOvertaken) await runOut();
  });
  await handIn(wrong);
  await runOut(2);

  expect(await history()).toMatchObject([{ isAutomatic: false }, { isAutomatic: true }]);
  expect(await points()).toBe(10);
});

test('a new variant that is asked for while another is being drawn is dealt too', async () => {
  const problemIds = [await addProblem(server, course), await addProblem(server, course)];
  const items = problemIds.map((problemId) => ({ problemId, points: 1 }));
  const assignment = await publish(server, course, { mode: 'practice', items });
  await dealt(server, assignment);
  const renew = (index) => arrange(server, `/items/${assignment.items[index].id}/variant`, {}, course.student.token);
  const problems = server.worker.get(ProblemCache);
  jest.spyOn(problems, 'get').mockImplementationOnce((...asked) => renew(1).then(() => problems.get(...asked)));
  await renew(0);

  const where = { round: 2, participation: { assignmentId: assignment.id } };
  await eventually(async () => expect(await server.prisma.variant.count({ where })).toBe(2));
});
