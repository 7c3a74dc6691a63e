import { holdRows } from '../../../../test/support/hold-rows.js';
import { createCourse } from '../../../../test/support/people.js';
import { useServer } from '../../../../test/support/server.js';

const server = useServer({ worker: false });

test.each([
  ['included', { include: { user: true } }],
  ['selected', { select: { user: { select: { name: true } } } }],
])('a row whose %s parent is deleted in mid-read is left out', async (_, shape) => {
  const { id: courseId, student } = await createCourse(server);
  // The memberships can be read, but their users only after the deletion.
  const hold = await holdRows(server, 'LOCK TABLE "User"', []);
  const reading = Promise.resolve(server.prisma.membership.findMany({ where: { courseId }, ...shape }));
  await hold.blocked();
  await hold.query('DELETE FROM "User" WHERE id = $1', [student.id]);
  await hold.query('COMMIT').finally(hold.release);

  expect(await reading).toMatchObject(Array(3).fill({ user: { name: expect.any(String) } }));
});
