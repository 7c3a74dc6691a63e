import { arrange, secretOf, setPassword, uniqueEmail } from '../../support/people.js';
import { once, type Samples, type World } from '../sample.js';

const password = 'moments about a point';

const student = ({ course }: World) => ({ params: { id: course.student.id } });
const newUser = ({ server }: World) => arrange(server, '/users', { email: uniqueEmail(), name: 'Nima' });
const someone = async (world: World) => ({ params: { id: (await newUser(world)).id } });
const newLink = async (world: World) =>
  secretOf((await arrange(world.server, `/users/${(await newUser(world)).id}/link`)).url);
const credentials = once(async (world) => {
  const { id, email } = await newUser(world);
  await setPassword(world.server, `/users/${id}/link`, password);
  return { body: { email, password } };
});

export const samples: Samples = {
  'POST /setup': {
    allow: 'anyone',
    status: 410,
    request: () => ({ body: { secret: 'used', email: uniqueEmail(), name: 'Root', password } }),
  },
  'POST /links/inspect': {
    allow: 'anyone',
    request: once(async (world) => ({ body: { secret: await newLink(world) } })),
  },
  'POST /links/redeem': {
    allow: 'anyone',
    request: async (world) => ({ body: { secret: await newLink(world), password } }),
  },
  'POST /sessions': { allow: 'anyone', request: credentials },
  'GET /me': { allow: 'signed-in' },
  'PATCH /me': { allow: 'signed-in', request: () => ({ body: { locale: null } }) },
  'PUT /me/password': {
    allow: 'signed-in',
    status: 422,
    request: () => ({ body: { currentPassword: 'not theirs', password } }),
  },
  'DELETE /sessions/current': { allow: 'signed-in' },

  'POST /users': { allow: 'administrator', request: () => ({ body: { email: uniqueEmail(), name: 'Nima' } }) },
  'GET /users': { allow: 'administrator' },
  'GET /users/{id}': { allow: 'administrator', request: student },
  'PATCH /users/{id}': { allow: 'administrator', request: (world) => ({ ...student(world), body: { name: 'Sara' } }) },
  'DELETE /users/{id}': { allow: 'administrator', request: someone },
  'POST /users/{id}/link': { allow: 'administrator', request: student },

  'GET /users/{id}/export': { allow: 'self', request: student },
  'POST /users/{id}/tokens': { allow: 'self', request: student },
  'GET /users/{id}/tokens': { allow: 'self', request: student },
  'DELETE /users/{id}/tokens/{tokenId}': {
    allow: 'self',
    request: async ({ server, course: { student } }) => ({
      params: { id: student.id, tokenId: (await arrange(server, `/users/${student.id}/tokens`)).id },
    }),
  },
};
