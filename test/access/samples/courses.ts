import { addPerson, uniqueEmail } from '../../support/people.js';
import type { Samples, World } from '../sample.js';

const course = ({ course }: World) => ({ params: { id: course.id } });
const student = ({ course }: World) => ({ params: { id: course.id, userId: course.student.id } });
const roster = (world: World) => ({ ...course(world), body: `Name,Email\nNima,${uniqueEmail()}` });

export const samples: Samples = {
  'POST /courses': { allow: 'course-creator', request: () => ({ body: { name: 'Strength of materials' } }) },
  'GET /courses': { allow: 'signed-in' },
  'GET /courses/{id}': { allow: 'member', request: course },
  'PATCH /courses/{id}': { allow: 'instructor', request: (world) => ({ ...course(world), body: { timeZone: 'UTC' } }) },
  'DELETE /courses/{id}': {
    allow: 'instructor',
    request: async (world) => ({ params: { id: await world.cloneCourse() }, query: { confirm: world.course.name } }),
  },

  'POST /courses/{id}/members': {
    allow: 'instructor',
    request: (world) => ({ ...course(world), body: { email: uniqueEmail(), name: 'Nima', role: 'student' } }),
  },
  'GET /courses/{id}/members': { allow: 'staff', request: course },
  'GET /courses/{id}/members/{userId}': { allow: 'staff', request: student },
  'PATCH /courses/{id}/members/{userId}': {
    allow: 'instructor',
    request: (world) => ({ ...student(world), body: { section: 'B' } }),
  },
  'DELETE /courses/{id}/members/{userId}': {
    allow: 'instructor',
    request: async ({ server, course }) => ({
      params: { id: course.id, userId: (await addPerson(server, course.id, 'student')).id },
    }),
  },
  'POST /courses/{id}/members/{userId}/link': { allow: 'instructor', request: student },
  'GET /courses/{id}/members/{userId}/export': { allow: 'instructor', request: student },
  'POST /courses/{id}/invitations': { allow: 'instructor', request: course },
  'POST /courses/{id}/roster/preview': { allow: 'instructor', request: roster },
  'POST /courses/{id}/roster': { allow: 'instructor', request: roster },
};
