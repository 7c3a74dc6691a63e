import type { TestLms } from './test-lms.js';
import { PLATFORM, Refusal, TOOL } from './vocabulary.js';

const TOKEN = 'registration.token.1';

/** The address to which the LMS sends its administrator's browser, once they have pasted an invitation. */
export function registrationUrl(lms: TestLms, invitation: string): string {
  const url = new URL(invitation);
  url.searchParams.set('openid_configuration', `${lms.origin}/openid-configuration`);
  url.searchParams.set('registration_token', TOKEN);
  return url.href;
}

export function serveRegistration(lms: TestLms) {
  const isMoodle = lms.profile.product === 'moodle';
  const requireToken = ({ headers }) => {
    if (headers.authorization !== `Bearer ${TOKEN}`) throw new Refusal(401, 'No registration token');
  };

  lms.serve('configuration', 'GET', '/openid-configuration', (request) => {
    if (!isMoodle) requireToken(request);
    const { issuer, authUrl, tokenUrl, jwksUrl } = lms.registration;
    return {
      issuer,
      authorization_endpoint: authUrl,
      token_endpoint: tokenUrl,
      jwks_uri: jwksUrl,
      registration_endpoint: `${lms.origin}/register`,
      scopes_supported: [...lms.scopes, 'openid'],
      ...(!isMoodle && { authorization_server: 'canvas.instructure.com' }),
      [PLATFORM]: { product_family_code: lms.profile.product },
    };
  });

  lms.serve('registration', 'POST', '/register', (request) => {
    requireToken(request);
    const { body } = request;
    const tool = body[TOOL];
    const isSound =
      body.application_type === 'web' &&
      body.response_types.includes('id_token') &&
      body.token_endpoint_auth_method === 'private_key_jwt' &&
      new URL(tool.target_link_uri).host === tool.domain;
    if (!isSound) throw new Refusal(400, 'invalid_client_metadata');
    const urls = { loginUrl: body.initiate_login_uri, launchUrl: body.redirect_uris[0], jwksUrl: body.jwks_uri };
    lms.tool = { ...urls, custom: tool.custom_parameters, registration: body };
    return {
      ...body,
      client_id: lms.clientId,
      [TOOL]: { ...tool, ...(isMoodle && { deployment_id: lms.deploymentId }) },
    };
  });
}
