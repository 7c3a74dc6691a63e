import { storeProblem } from '../../../src/server/problems/problem-store.js';
import { lever, stockLibrary } from '../../support/bank.js';
import { once, type Samples, type World } from '../sample.js';

const source = lever();
const course = ({ course }: World) => ({ params: { id: course.id } });
const newProblem = async ({ server, course }: World) => ({
  params: { id: (await storeProblem(server.prisma, { courseId: course.id, source })).id, version: 1 },
});
const problem = once(newProblem);
const exported = async (world: World) => ({ ...course(world), query: { problems: (await problem(world)).params.id } });
const entry = once(async ({ server }) => {
  await stockLibrary(server, { 'moments/lever.yaml': source });
  return { params: { topic: 'moments', name: 'lever' } };
});
const anyStaff = { allow: 'staff', inAnyCourse: true } as const;

export const samples: Samples = {
  'POST /courses/{id}/problems': { allow: 'instructor', request: (world) => ({ ...course(world), body: source }) },
  'GET /courses/{id}/problems': { allow: 'staff', request: course },
  'GET /courses/{id}/problems/facets': { allow: 'staff', request: course },
  'GET /courses/{id}/problems/moodle.xml': { allow: 'staff', request: exported },
  'GET /courses/{id}/problems/sheet.html': { allow: 'staff', request: exported },
  'GET /problems/{id}': { allow: 'staff', request: problem },
  'PUT /problems/{id}': {
    allow: 'instructor',
    request: async (world) => ({ ...(await problem(world)), body: source }),
  },
  'PATCH /problems/{id}': {
    allow: 'instructor',
    request: async (world) => ({ ...(await problem(world)), body: { path: 'moved.yaml' } }),
  },
  'DELETE /problems/{id}': { allow: 'instructor', request: newProblem },
  'GET /problems/{id}/versions': { allow: 'staff', request: problem },
  'GET /problems/{id}/versions/{version}': { allow: 'staff', request: problem },

  'POST /authoring/preview': { ...anyStaff, request: () => ({ body: { source } }) },
  'POST /authoring/check': { ...anyStaff, request: () => ({ body: { source } }) },
  'GET /problem-schema.json': { allow: 'anyone' },

  'GET /library': { ...anyStaff, request: entry },
  'GET /library/facets': { ...anyStaff, request: entry },
  'GET /library/{topic}/{name}': { ...anyStaff, request: entry },
  'GET /library/{topic}/{name}/figure': { ...anyStaff, request: entry },
  'POST /courses/{id}/problems/from-library': {
    allow: 'instructor',
    request: async (world) => ({ ...(await entry(world)), ...course(world), body: { ids: ['moments/lever'] } }),
  },
};
