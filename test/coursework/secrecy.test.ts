import {
  grant,
  halfRight,
  publish,
  rectangle,
  reviewed,
  right,
  saveDraft,
  submit,
  variantOf,
  wrong,
} from '../support/coursework.js';
import { arrange, createCourse } from '../support/people.js';
import { useServer } from '../support/server.js';

const server = useServer();

/**
 * Everything that the person can read: each GET route in the API's description, tried with every id at hand, so that a
 * route added later is covered too.
 */
async function everythingReadBy({ id: userId, token }, ids) {
  const { paths } = (await server.request('GET', '/openapi.json')).body;
  const routes = Object.keys(paths).filter((path) => path.startsWith('/api/') && paths[path].get);
  const replies = {};
  for (const route of routes) {
    for (const id of route.includes('{id}') ? (ids[route.split('/')[3]] ?? []) : ['']) {
      const path = route.replace('{id}', id).replace('{userId}', userId);
      replies[path] = (await server.request('GET', path, { token })).text;
    }
  }
  return replies;
}

const idsOf = (course, assignment, variants) => ({
  courses: [course.id],
  users: [course.student.id, course.classmate.id],
  assignments: [assignment.id],
  items: [assignment.items[0].id],
  problems: [assignment.items[0].problemId],
  variants: variants.map(({ id }) => id),
});

test("no reply to a student holds a reference, a seed, the model or a classmate's work", async () => {
  const course = await createCourse(server);
  const { student, classmate } = course;
  // This answer's digits cannot turn up by chance in a figure or a date.
  const answers = { secret: { value: '86421357 + b', unit: 'mm' } };
  const assignment = await publish(server, course, { source: rectangle({ answers }) });
  const [own, theirs] = [await variantOf(server, student, assignment), await variantOf(server, classmate, assignment)];
  await submit(server, classmate, theirs, { secret: '5550123.4 mm' });
  await saveDraft(server, classmate, theirs, { secret: '5550987.6 mm' });

  const writes = [
    await submit(server, student, own, { secret: '1' }),
    await submit(server, student, own, { secret: '1 kN' }),
    await submit(server, student, theirs, { secret: '1' }),
    await saveDraft(server, student, own, { secret: '1' }),
    await server.request('POST', `/variants/${own.id}/readings`, {
      token: student.token,
      body: { answers: { secret: '1' } },
    }),
  ];
  const reads = await everythingReadBy(student, idsOf(course, assignment, [own, theirs]));
  const text = [...writes.map((reply) => reply.text), ...Object.values(reads)].join('\n');
  const seeds = (await server.prisma.variant.findMany({ where: { itemId: own.itemId } })).map(
    ({ drawing }) => drawing.seed,
  );

  expect(text).toContain(own.statement);
  for (const secret of [...seeds, theirs.id, theirs.statement, classmate.email, '5550123', '5550987']) {
    expect(text).not.toContain(secret);
  }
  const withoutIds = text.replace(/[\da-f-]{36}/g, '');
  expect(withoutIds).not.toMatch(/86[, ]?42[12]|8\.6421|"references"|"seed"|"fingerprint"|"shape\\?":\\?"rectangle/);
});

test('until an exam is released, a student reads exactly the same whatever their marks are', async () => {
  const course = await createCourse(server);
  const { student } = course;
  server.clock.set(new Date());
  const assignment = await publish(server, course, { mode: 'exam', hints: 'always', solutions: 'always' });
  const variant = await variantOf(server, student, assignment);
  const receipts = [
    await submit(server, student, variant, halfRight(variant)),
    await submit(server, student, variant, right(variant)),
  ];
  const readAll = async () => {
    const replies = await everythingReadBy(student, idsOf(course, assignment, [variant]));
    return JSON.stringify(replies).replace(/\\"requestId\\":\\"[^"]*"/g, '');
  };
  const withFullMarks = await readAll();

  for (const { body } of receipts) {
    expect(body).toMatchObject({
      score: null,
      answers: { xbar: { status: 'withheld', credit: null, feedback: null } },
    });
  }
  expect(withFullMarks).not.toMatch(/Sketch it|correct\\"/);

  const failed = { status: 'incorrect', credit: 0, diagnosis: 'sign', feedback: { key: 'mistake.carried' } };
  for (const { id, marks } of await server.prisma.submission.findMany({ where: { variantId: variant.id } })) {
    const answers = Object.fromEntries(
      Object.entries(marks.answers).map(([name, mark]) => [name, { ...mark, ...failed }]),
    );
    await server.prisma.submission.update({ where: { id }, data: { marks: { score: 0, answers } } });
  }
  const where = { assignmentId_userId: { assignmentId: assignment.id, userId: student.id } };
  const { tallies } = await server.prisma.participation.findUnique({ where });
  const tally = { ...tallies[variant.itemId], kept: 0, isSolved: false };
  await server.prisma.participation.update({ where, data: { tallies: { [variant.itemId]: tally } } });
  await grant(server, assignment, student, 'override', { points: 3, reason: 'A telling remark' });
  expect(await readAll()).toBe(withFullMarks);

  await arrange(server, `/assignments/${assignment.id}/release`);
  await reviewed(server, assignment);
  expect(await variantOf(server, student, assignment)).toMatchObject({
    points: 0,
    isSolved: false,
    showsSolution: true,
  });
  expect((await submit(server, student, variant, wrong())).body.code).toBe('closed');
});
