import { randomUUID } from 'node:crypto';
import { lineItemsUrl } from './launches.js';
import type { TestLms } from './test-lms.js';
import { LINE_ITEM, READ_LINE_ITEM, Refusal, ROSTER, SCORE, type Column, type LmsCourse } from './vocabulary.js';

const MEDIA = 'application/vnd.ims.';
const STAMP = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}(Z|[+-]\d\d:\d\d)$/;

/** Access tokens, Assignment and Grade Services, and the roster. */
export function serveServices(lms: TestLms) {
  const usedAssertions = new Set();
  const isMoodle = lms.profile.product === 'moodle';

  lms.serve('token', 'POST', '/token', async ({ body }) => {
    const { sub, jti } = await lms.verify(body.client_assertion, `${lms.origin}/token`);
    const isSound =
      body.grant_type === 'client_credentials' &&
      body.client_assertion_type === 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer';
    if (!isSound || sub !== lms.clientId || !jti || usedAssertions.has(jti)) throw new Refusal(400, 'invalid_request');
    usedAssertions.add(jti);
    const asked = body.scope.split(' ');
    const scopes = asked.filter((scope) => lms.scopes.includes(scope));
    if (scopes.length < (isMoodle ? 1 : asked.length)) throw new Refusal(400, 'invalid_scope');
    const token = randomUUID();
    lms.tokens.set(token, { scopes, expiresAt: lms.now() + 3_600_000 });
    return { access_token: token, token_type: 'Bearer', expires_in: 3600, scope: scopes.join(' ') };
  });

  function admit({ headers, method, params, url }, scopes: string[], media: string): LmsCourse {
    const token = lms.tokens.get(headers.authorization?.replace('Bearer ', ''));
    if (!token || token.expiresAt <= lms.now() || !scopes.some((scope) => token.scopes.includes(scope))) {
      throw new Refusal(401);
    }
    const keepsQuery = !url.includes('lineitems') || url.includes(lms.profile.lineItemQuery);
    if (headers[method === 'GET' ? 'accept' : 'content-type'] !== MEDIA + media || !keepsQuery) throw new Refusal(400);
    return lms.courses.find(({ id }) => id === params.course)!;
  }

  function paged<Item>({ url, query }, reply, items: Item[]): Item[] {
    const { pageSize } = lms.profile;
    const from = Number(query.from ?? 0);
    const at = (start: number) => `${lms.origin}${url.split('?')[0]}?${new URLSearchParams({ ...query, from: start })}`;
    const next = from + pageSize < items.length ? [`<${at(from + pageSize)}>; rel="next"`] : [];
    if (!isMoodle && !reply.hasHeader('link')) reply.header('link', [`<${at(0)}>; rel="first"`, ...next].join(','));
    return items.slice(from, from + pageSize);
  }

  const lineItem = (course: LmsCourse, { id, label, scoreMaximum, resourceId, resourceLinkId, tag }: Column) => {
    return { id: lineItemsUrl(lms, course, id), label, scoreMaximum, resourceId, resourceLinkId, tag };
  };

  lms.serve('list', 'GET', '/courses/:course/lineitems', (request, reply) => {
    const course = admit(request, [LINE_ITEM, READ_LINE_ITEM], 'lis.v2.lineitemcontainer+json');
    return paged(request, reply, course.columns).map((column) => lineItem(course, column));
  });

  lms.serve('create', 'POST', '/courses/:course/lineitems', (request, reply) => {
    const course = admit(request, [LINE_ITEM], 'lis.v2.lineitem+json');
    if (!isMoodle && request.body.resourceLinkId) throw new Refusal(404, 'The link is not an assignment');
    reply.status(201);
    return lineItem(course, lms.addColumn(course, request.body));
  });

  lms.serve('score', 'POST', '/courses/:course/lineitems/:id/scores', (request) => {
    const course = admit(request, [SCORE], 'lis.v1.score+json');
    const column = course.columns.find(({ id }) => id === request.params.id);
    const score = request.body;
    if (!column) throw new Refusal(404, 'No such grade item');
    if (!STAMP.test(score.timestamp) || !score.activityProgress || !score.gradingProgress) throw new Refusal(400);
    const role = course.members.get(score.userId)?.role;
    column.cells.set(score.userId, lms.profile.takeScore({ score, column, role, now: lms.now() }));
    column.scores.push(score);
  });

  lms.serve('roster', 'GET', '/courses/:course/members', (request, reply) => {
    const course = admit(request, [ROSTER], 'lti-nrps.v2.membershipcontainer+json');
    const members = paged(request, reply, [...course.members.values()]).map(({ user, role, status = 'Active' }) => {
      return { user_id: user.id, name: user.name, email: user.email, status, roles: lms.profile.rosterRoles[role] };
    });
    return { id: request.url, context: { id: course.id }, members };
  });
}
