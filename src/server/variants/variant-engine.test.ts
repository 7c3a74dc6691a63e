import {
  halfRight,
  pointsOf,
  publish,
  read,
  rectangle,
  right,
  saveDraft,
  submit,
  variantOf,
} from '../../../test/support/coursework.js';
import { createCourse } from '../../../test/support/people.js';
import { useServer } from '../../../test/support/server.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { EnginePool } from '../infrastructure/engine/engine-pool.js';
import { ProblemCache } from './problem-cache.js';
import { variantReply } from './variant.schemas.js';

const server = useServer();
let course, student, elsewhere;

beforeAll(async () => {
  course = await createCourse(server);
  student = course.student;
});
beforeEach(() => (elsewhere = jest.spyOn(server.get(EnginePool), 'run')));
afterEach(() => elsewhere.mockRestore());

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const padded = (source) => `${source}\n# ${'A long comment. '.repeat(1100)}`;

async function begin(source) {
  const assignment = await publish(server, course, { source });
  elsewhere.mockClear();
  return { assignment, variant: await variantOf(server, student, assignment) };
}

/** Figures always are. */
const sentAway = () =>
  [...new Set(elsewhere.mock.calls.map(([task]) => task))].filter((task) => task !== 'renderFigure');

async function isLoadedHere({ id }) {
  const prisma = server.get(PrismaService);
  const { problemVersionId } = await prisma.variant.findUniqueOrThrow({ where: { id } });
  return (await server.get(ProblemCache).get(prisma, problemVersionId)).isLoaded;
}

const readings = async (variant, answers) =>
  (await server.request('POST', `/variants/${variant.id}/readings`, { token: student.token, body: { answers } })).body
    .answers;

test('a long file is shown, read, marked, keyed and analysed without the serving process loading it', async () => {
  const { assignment, variant } = await begin(padded(rectangle()));
  const { b, h } = variant.parameters;

  expect(Object.keys(variant).sort()).toEqual(Object.keys(variantReply.shape).sort());
  expect(variant).toMatchObject({ title: 'Rectangle', answers: [{ name: 'A' }, { name: 'xbar' }] });
  expect(await readings(variant, { xbar: '2 cm', A: '2 N' })).toMatchObject({
    xbar: { status: 'read', readAs: '2 cm', html: expect.stringContaining('katex') },
    A: { status: 'invalid' },
  });
  expect((await saveDraft(server, student, variant, right(variant))).status).toBe(200);
  expect((await submit(server, student, variant, { Area: '1' })).status).toBe(422);
  expect((await submit(server, student, variant, halfRight(variant))).body.score).toBe(0.5);
  expect((await read(server, `/variants/${variant.id}/key`)).answers.A.value).toBe(b * h);
  expect((await read(server, `/assignments/${assignment.id}/analytics`)).problems).toMatchObject([
    { title: 'Rectangle', parts: [{ name: 'A' }, { name: 'xbar' }] },
  ]);
  expect(await isLoadedHere(variant)).toBe(false);
});

test('each variant of a long file is graded by the answers that it asks for', async () => {
  const { parameters, answers } = JSON.parse(rectangle());
  const source = rectangle({
    parameters: { ...parameters, asked: { oneOf: ['area', 'centroid'] } },
    answers: { A: { ...answers.A, when: "asked == 'area'" }, xbar: { ...answers.xbar, when: "asked != 'area'" } },
  });
  const assignment = await publish(server, course, { source: padded(source), mode: 'practice' });
  const seen = new Set();
  let variant = await variantOf(server, student, assignment);
  for (let round = 0; round < 60 && seen.size < 2; round++) {
    const [{ name }] = variant.answers;
    expect((await submit(server, student, variant, { [name]: right(variant)[name] })).body.score).toBe(1);
    seen.add(name);
    await server.request('POST', `/items/${variant.itemId}/variant`, { token: student.token });
    variant = await variantOf(server, student, assignment);
  }
  expect(seen).toEqual(new Set(['A', 'xbar']));
});

test('an ordinary problem, even with a large picture, is worked on at once', async () => {
  const image = { data: `data:image/png;base64,iVBORw0KGg${'A'.repeat(50_002)}`, description: 'A plate.' };
  const { variant } = await begin(rectangle({ figure: { image } }));
  await readings(variant, right(variant));
  expect((await submit(server, student, variant, halfRight(variant))).body.score).toBe(0.5);
  expect(sentAway()).toEqual([]);
});

test.each([
  ['many parts', 50, (i) => ({ shape: 'rectangle', corner: [`${i} * b`, 0], width: 'b', height: 'h' })],
  ['a few curves', 4, (i) => ({ shape: 'region', x: [`${i} * b`, `${i + 1} * b`], between: [0, 'h'] })],
])('a model of %s is marked in another process', async (_, count, part) => {
  const { variant } = await begin(rectangle({ model: { type: 'area', parts: times(count, part) } }));
  const { b, h } = variant.parameters;
  const { body } = await submit(server, student, variant, { A: `${count * b * h}`, xbar: '7.77 mm' });

  expect(body.answers).toMatchObject({ A: { status: 'correct' }, xbar: { status: 'incorrect' } });
  expect(sentAway()).toEqual(['markAnswers']);
});

test('so are many answers at once, and long texts are typeset there', async () => {
  const answers = Object.fromEntries(times(20, (i) => [`a${i}`, { value: `${i + 1} * b`, unit: 'mm' }]));
  const { variant } = await begin(rectangle({ answers }));
  const typed = Object.fromEntries(times(20, (i) => [`a${i}`, `${(i + 1) * variant.parameters.b}`]));
  await readings(variant, typed);
  await saveDraft(server, student, variant, typed);
  expect((await submit(server, student, variant, typed)).body.score).toBe(1);
  expect(sentAway()).toEqual(['pageJson', 'readingsJson', 'readableOf', 'markAnswers']);

  const wordy = await begin(rectangle({ statement: `{{b}} by {{h}}. ${'$x^2$ '.repeat(600)}` }));
  expect(wordy.variant.statementHtml.match(/class="math"/g)).toHaveLength(600);
  expect(sentAway()).toEqual(['pageJson']);
});

test('when the engine’s processes fail, the serving process does the work and no answer is lost', async () => {
  const assignment = await publish(server, course, { source: padded(rectangle()) });
  elsewhere.mockRejectedValue(new Error('The process died'));
  const variant = await variantOf(server, student, assignment);

  expect((await submit(server, student, variant, right(variant))).body.score).toBe(1);
  expect(await pointsOf(server, assignment, student)).toBe(assignment.items[0].points);
  expect(await isLoadedHere(variant)).toBe(true);
});
