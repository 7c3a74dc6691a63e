import { randomUUID } from 'node:crypto';
import { autoPost } from './pages.js';
import type { TestLms } from './test-lms.js';
import { AGS, DL, LTI, NRPS, Refusal, type Activity, type LmsCourse, type LmsUser } from './vocabulary.js';

export interface Launch {
  user: LmsUser;
  course: LmsCourse;
  /** Absent for deep linking. */
  activity?: Activity;
  /** Claims to change. Undefined removes one. */
  claims?: Record<string, unknown>;
  /** In place of the LMS's own signing. */
  sign?: (claims: Record<string, unknown>) => Promise<string> | string;
}

/** The parameters with which the LMS sends a browser to the tool's login. */
export function loginFields(lms: TestLms, launch: Launch): Record<string, string> {
  const { product, storageFrame } = lms.profile;
  // Moodle's hint is raw JSON, which must come back as it went.
  const hint = product === 'moodle' ? `{"cmid":2,"launchid":"a+b &c=${randomUUID()}"}` : randomUUID();
  lms.launches.set(hint, launch);
  return {
    iss: lms.issuer,
    client_id: lms.clientId,
    login_hint: launch.user.id,
    lti_message_hint: hint,
    target_link_uri: launch.activity?.url ?? lms.tool.launchUrl,
    [product === 'moodle' ? 'lti_deployment_id' : 'deployment_id']: lms.deploymentId,
    ...(storageFrame && { lti_storage_target: storageFrame }),
  };
}

export function serveLaunches(lms: TestLms) {
  lms.serve('jwks', 'GET', '/jwks', () => ({
    keys: lms.keys.map(({ kid, publicKey }) => ({ ...publicKey.export({ format: 'jwk' }), kid, use: 'sig' })),
  }));

  lms.app.get<{ Querystring: Record<string, string> }>('/auth', async ({ query }, reply) => {
    const { state, nonce, lti_message_hint: hint } = query;
    const launch = lms.launches.get(hint);
    lms.launches.delete(hint);
    const required = { scope: 'openid', response_type: 'id_token', response_mode: 'form_post', prompt: 'none' };
    const expected = { ...required, client_id: lms.clientId, redirect_uri: lms.tool.launchUrl };
    if (!nonce || Object.entries(expected).some(([name, value]) => query[name] !== value)) {
      throw new Refusal(400, 'invalid_request');
    }
    const claims = launch?.user.id === query.login_hint && { ...claimsOf(lms, launch), nonce, ...launch.claims };
    const answer = claims
      ? { id_token: await (launch.sign?.(claims) ?? lms.sign(claims)) }
      : { error: 'launch_no_longer_valid' };
    return reply.type('text/html').send(autoPost(lms.tool.launchUrl, { ...answer, state }));
  });

  lms.app.post<{ Params: { id: string }; Querystring: { sesskey: string }; Body: { JWT: string } }>(
    '/courses/:id/return',
    async ({ params, query, body }, reply) => {
      const course = lms.courses.find(({ id }) => id === params.id)!;
      const claims = await lms.verify(body.JWT, lms.issuer);
      const isSound =
        query.sesskey === 'a&b' &&
        claims.nonce &&
        claims[`${LTI}message_type`] === 'LtiDeepLinkingResponse' &&
        claims[`${LTI}version`] === '1.3.0' &&
        claims[`${LTI}deployment_id`] === lms.deploymentId &&
        claims[`${DL}data`] === deepLinkingSettings(lms, course).data;
      if (!isSound) throw new Refusal(400, 'Not a deep-linking response');
      const items = claims[`${DL}content_items`] as { type: string; lineItem?: object }[];
      const fitsMoodle = ({ scoreMaximum = 100 } = {}) => Number.isInteger(scoreMaximum) && scoreMaximum <= 100;
      for (const item of items) {
        const isTaken =
          item.type === 'ltiResourceLink' && (lms.profile.product !== 'moodle' || fitsMoodle(item.lineItem));
        if (isTaken) lms.addActivity(course, item);
      }
      return reply.type('text/html').send(`<h1>Added ${items.length}</h1>`);
    },
  );
}

export function deepLinkingSettings(lms: TestLms, course: LmsCourse) {
  return {
    deep_link_return_url: `${lms.origin}/courses/${course.id}/return?sesskey=a%26b`,
    accept_types: ['ltiResourceLink'],
    accept_presentation_document_targets: ['iframe', 'window'],
    accept_multiple: lms.profile.product === 'moodle',
    ...(lms.profile.product === 'canvas' && { accept_lineitem: true, data: `opaque ${course.id}` }),
  };
}

export const lineItemsUrl = (lms: TestLms, course: LmsCourse, id?: string) =>
  `${lms.origin}/courses/${course.id}/lineitems${id ? `/${id}` : ''}${lms.profile.lineItemQuery}`;

function claimsOf(lms: TestLms, { user, course, activity }: Launch) {
  const { product, tokenSeconds, launchRoles } = lms.profile;
  const iat = Math.floor(lms.now() / 1000);
  const variables = { '$Context.id.history': course.history.join(','), '$Person.address.timezone': 'America/Denver' };
  const custom = Object.entries({ ...activity?.custom, ...lms.tool.custom });
  const role = course.members.get(user.id)?.role;
  const message = activity
    ? {
        [`${LTI}resource_link`]: {
          id: activity.id,
          title: activity.title,
          description: product === 'moodle' ? '' : null,
        },
      }
    : { [`${DL}deep_linking_settings`]: deepLinkingSettings(lms, course) };
  return {
    iss: lms.issuer,
    aud: lms.clientId,
    ...(product === 'canvas' && { azp: lms.clientId }),
    iat,
    exp: iat + tokenSeconds,
    sub: user.id,
    name: user.name,
    email: user.email,
    ...message,
    [`${LTI}message_type`]: activity ? 'LtiResourceLinkRequest' : 'LtiDeepLinkingRequest',
    [`${LTI}version`]: '1.3.0',
    [`${LTI}deployment_id`]: lms.deploymentId,
    [`${LTI}target_link_uri`]: activity?.url ?? lms.tool.launchUrl,
    [`${LTI}roles`]: role ? launchRoles[role] : [],
    [`${LTI}context`]: { id: course.id, label: 'ME 211', title: course.title, type: ['CourseSection'] },
    [`${LTI}tool_platform`]: { product_family_code: product },
    [`${LTI}launch_presentation`]: { locale: 'en', document_target: 'iframe' },
    [`${LTI}lis`]: { person_sourcedid: product === 'moodle' ? '' : null },
    [`${LTI}custom`]: Object.fromEntries(custom.map(([name, value]) => [name, variables[value] ?? value])),
    [`${AGS}claim/endpoint`]: {
      scope: lms.scopes.filter((scope) => scope.startsWith(AGS)),
      lineitems: lineItemsUrl(lms, course),
      lineitem: activity?.column && lineItemsUrl(lms, course, activity.column.id),
    },
    [`${NRPS}claim/namesroleservice`]: {
      context_memberships_url: `${lms.origin}/courses/${course.id}/members`,
      service_versions: ['1.0', '2.0'],
    },
  };
}
