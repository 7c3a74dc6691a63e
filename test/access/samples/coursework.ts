import { Sessions } from '../../../src/server/identity/sign-in/sessions.js';
import { addProblem, draftAssignment, previewRegrade, publish, right, variantOf } from '../../support/coursework.js';
import { arrange } from '../../support/people.js';
import { once, type Samples, type World } from '../sample.js';

const homework = once(({ server, course }) => publish(server, course, { solutions: 'always' }));
const practice = once(({ server, course }) => publish(server, course, { mode: 'practice' }));
const ownVariant = once(async (world) => variantOf(world.server, world.course.student, await homework(world)));
const previewed = once(async ({ server, course }) => previewRegrade(server, await publish(server, course)));

/** An assignment that everyone in the course can sit: the staff in a trial. */
async function sitting({ server, course }: World, assignment) {
  const staff = await server.prisma.membership.findMany({ where: { courseId: course.id, role: { not: 'student' } } });
  const administrators = await server.prisma.user.findMany({ where: { isAdmin: true } });
  for (const userId of [...staff.map((member) => member.userId), ...administrators.map(({ id }) => id)]) {
    const { token } = await server.get(Sessions).open(userId);
    await arrange(server, `/assignments/${assignment.id}/trial`, {}, token);
  }
  return assignment;
}
const sat = once(async (world) => sitting(world, await publish(world.server, world.course)));
const practised = once(async (world) => sitting(world, await practice(world)));

const course = ({ course }: World) => ({ params: { id: course.id } });
const naming = (find, body?) => async (world: World) => ({ params: { id: (await find(world)).id }, body });
const firstItem = (find) => async (world: World) => ({ params: { id: (await find(world)).items[0].id } });
const assignment = naming(homework);
const spare = naming(({ server, course }) => draftAssignment(server, course));
const student = (body?) => async (world: World) => ({
  params: { id: (await homework(world)).id, userId: world.course.student.id },
  body,
});
async function answers(world: World) {
  const variant = await ownVariant(world);
  return { params: { id: variant.id }, body: { answers: right(variant) } };
}

export const samples: Samples = {
  'POST /courses/{id}/assignments': {
    allow: 'instructor',
    request: async (world) => ({
      ...course(world),
      body: { title: 'Centroids', items: [{ problemId: await addProblem(world.server, world.course), points: 1 }] },
    }),
  },
  'GET /courses/{id}/assignments': { allow: 'staff', request: course },
  'GET /assignments/{id}': { allow: 'staff', request: assignment },
  'PATCH /assignments/{id}': { allow: 'instructor', request: naming(homework, { title: 'Centroids' }) },
  'DELETE /assignments/{id}': { allow: 'instructor', request: spare },
  'POST /assignments/{id}/copies': { allow: 'instructor', request: assignment },
  'POST /courses/{id}/copies': {
    allow: 'instructor',
    request: (world) => ({ ...course(world), body: { name: 'Fall' } }),
  },

  'POST /assignments/{id}/publish': { allow: 'instructor', request: spare },
  'GET /assignments/{id}/publication': { allow: 'staff', request: assignment },
  'DELETE /assignments/{id}/publication': { allow: 'instructor', request: spare },
  'POST /assignments/{id}/release': { allow: 'instructor', request: assignment },
  'DELETE /assignments/{id}/release': { allow: 'instructor', request: assignment },

  'GET /assignments/{id}/extensions': { allow: 'staff', request: assignment },
  'PUT /assignments/{id}/students/{userId}/extension': { allow: 'instructor', request: student({ extraAttempts: 1 }) },
  'DELETE /assignments/{id}/students/{userId}/extension': { allow: 'instructor', request: student() },

  'GET /courses/{id}/sittings': { allow: 'member', request: course },
  'GET /assignments/{id}/sitting': { allow: 'member', request: naming(sat) },
  'POST /assignments/{id}/start': { allow: 'member', request: naming(sat) },
  'POST /assignments/{id}/trial': { allow: 'staff', request: assignment },
  'DELETE /assignments/{id}/trial': { allow: 'staff', request: assignment },

  'GET /items/{id}/variant': { allow: 'member', request: firstItem(sat) },
  'POST /items/{id}/variant': { allow: 'member', request: firstItem(practised) },
  'GET /variants/{id}': { allow: 'owner-or-staff', request: naming(ownVariant) },
  'GET /variants/{id}/solution': { allow: 'owner-or-staff', request: naming(ownVariant) },
  'GET /variants/{id}/key': { allow: 'staff', request: naming(ownVariant) },
  'POST /variants/{id}/submissions': { allow: 'owner', request: answers },
  'GET /variants/{id}/submissions': { allow: 'owner-or-staff', request: naming(ownVariant) },
  'POST /variants/{id}/readings': { allow: 'owner-or-staff', request: answers },
  'PUT /variants/{id}/draft': { allow: 'owner', request: answers },

  'GET /courses/{id}/grades': { allow: 'staff', request: course },
  'GET /courses/{id}/grades.csv': { allow: 'staff', request: course },
  'GET /assignments/{id}/grades': { allow: 'staff', request: assignment },
  'GET /assignments/{id}/grades.csv': { allow: 'staff', request: assignment },
  'GET /assignments/{id}/grade-changes': { allow: 'staff', request: assignment },
  'GET /assignments/{id}/students/{userId}': { allow: 'staff', request: student() },
  'PUT /assignments/{id}/students/{userId}/override': {
    allow: 'instructor',
    request: student({ points: 1, reason: 'On paper' }),
  },
  'GET /assignments/{id}/analytics': { allow: 'staff', request: assignment },

  'POST /assignments/{id}/regrades': { allow: 'instructor', request: assignment },
  'GET /assignments/{id}/regrades': { allow: 'staff', request: assignment },
  'GET /regrades/{id}': { allow: 'staff', request: naming(previewed) },
  'GET /regrades/{id}/effects': { allow: 'staff', request: naming(previewed) },
  'POST /regrades/{id}/apply': { allow: 'instructor', request: naming(previewed) },
};
