import { randomUUID } from 'node:crypto';
import { call } from '../../support/lms/scenario.js';
import { once, type Samples, type World } from '../sample.js';

// Nothing here is ever called: the webhooks are off, the course has no roster service, and no launch is made.
const origin = 'https://lms.invalid';
const urls = { authUrl: `${origin}/auth`, tokenUrl: `${origin}/token`, jwksUrl: `${origin}/jwks` };
const registration = () => ({ issuer: origin, clientId: randomUUID(), deploymentIds: ['1'], ...urls });
const hook = { url: `${origin}/hook`, isEnabled: false };

const naming = (find, body?) => async (world: World) => ({ params: { id: (await find(world)).id }, body });
const post = ({ server }: World, path: string, body = {}) => call(server, 'POST', path, { body });
const course = ({ course }: World) => course;
const platform = (world: World) => post(world, '/lti/platforms', registration());
const spareWebhook = async (world: World) => post(world, `/courses/${await world.cloneCourse()}/webhooks`, hook);
const webhook = once(spareWebhook);
const retiredKey = async (world: World) => {
  await call(world.server, 'GET', '/lti/tool');
  return (await post(world, '/lti/keys')).keys[1];
};

const link = once(async (world) => {
  const { prisma } = world.server;
  const { id: platformId } = await platform(world);
  const { id: deploymentId } = await prisma.ltiDeployment.findFirstOrThrow({ where: { platformId } });
  const courseId = world.course.id;
  await prisma.ltiContext.create({ data: { courseId, deploymentId, lmsId: '7', launchedAt: new Date() } });
  return prisma.ltiLink.create({ data: { courseId, lmsId: '8' } });
});
const selection = once(async (world) => {
  const { id: linkId, courseId } = await link(world);
  return world.server.prisma.ltiSelection.create({ data: { courseId, linkId, expiresAt: '2100-01-01T00:00:00Z' } });
});

export const samples: Samples = {
  'GET /lti/jwks': { allow: 'anyone' },
  'GET /lti/canvas.json': { allow: 'anyone' },
  'GET /lti/launch/cookie': { allow: 'anyone', request: () => ({ query: { state: 'a' } }) },
  // These take credentials of their own, which src/server/lti/ tests.
  'GET /lti/login': { allow: 'anyone', status: 400 },
  'POST /lti/login': { allow: 'anyone', status: 400 },
  'GET /lti/launch': { allow: 'anyone', status: 400 },
  'POST /lti/launch': { allow: 'anyone', status: 400 },
  'POST /lti/launch/confirm': { allow: 'anyone', status: 400 },
  'GET /lti/choose': { allow: 'anyone', status: 400 },
  'GET /lti/register': { allow: 'anyone', status: 403 },

  'POST /lti/platforms': { allow: 'administrator', request: () => ({ body: registration() }) },
  'GET /lti/platforms': { allow: 'administrator' },
  'GET /lti/platforms/{id}': { allow: 'administrator', request: naming(platform) },
  'PATCH /lti/platforms/{id}': { allow: 'administrator', request: naming(platform, { name: 'Campus' }) },
  'DELETE /lti/platforms/{id}': { allow: 'administrator', request: naming(platform) },
  'GET /lti/tool': { allow: 'administrator' },
  'POST /lti/keys': { allow: 'administrator' },
  'DELETE /lti/keys/{id}': { allow: 'administrator', request: naming(retiredKey) },
  'POST /lti/invitations': { allow: 'administrator' },
  'GET /lti/invitations': { allow: 'administrator' },
  'DELETE /lti/invitations/{id}': {
    allow: 'administrator',
    request: naming((world) => post(world, '/lti/invitations')),
  },

  'GET /lti/selections/{id}': { allow: 'instructor', request: naming(selection) },
  'POST /lti/selections/{id}': { allow: 'instructor', request: naming(selection, { assignmentIds: [] }) },
  'PATCH /lti/links/{id}': { allow: 'instructor', request: naming(link, { isActive: false }) },
  'GET /courses/{id}/lms': { allow: 'staff', request: naming(course) },
  'GET /courses/{id}/lms/grades': { allow: 'staff', request: naming(course) },
  'POST /courses/{id}/lms/grades/resend': { allow: 'instructor', request: naming(course) },
  'POST /courses/{id}/lms/roster': { allow: 'instructor', status: 409, request: naming(course) },

  'POST /webhooks': { allow: 'administrator', request: () => ({ body: hook }) },
  'GET /webhooks': { allow: 'administrator' },
  'POST /courses/{id}/webhooks': { allow: 'instructor', request: naming(course, hook) },
  'GET /courses/{id}/webhooks': { allow: 'instructor', request: naming(course) },
  'GET /webhooks/{id}': { allow: 'instructor', request: naming(webhook) },
  'PATCH /webhooks/{id}': { allow: 'instructor', request: naming(webhook, { events: ['grade.changed'] }) },
  'DELETE /webhooks/{id}': { allow: 'instructor', request: naming(spareWebhook) },
  'POST /webhooks/{id}/secret': { allow: 'instructor', request: naming(webhook) },
  'GET /webhooks/{id}/deliveries': { allow: 'instructor', request: naming(webhook) },
  'POST /webhooks/{id}/ping': { allow: 'instructor', status: 409, request: naming(webhook) },
  'POST /webhooks/{id}/replay': { allow: 'instructor', status: 409, request: naming(webhook) },
  'POST /webhooks/{id}/deliveries/{deliveryId}/replay': {
    allow: 'instructor',
    status: 409,
    request: async (world) => ({ params: { id: (await webhook(world)).id, deliveryId: randomUUID() } }),
  },
};
