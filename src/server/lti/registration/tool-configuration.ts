import { COURSE_TARGET, SCOPES, TOOL_CONFIGURATION, TOOL_CUSTOM } from '../protocol/names.js';

const NAME = 'Varignon';
const DESCRIPTION = 'Statics problems, marked and explained as students work.';
const CANVAS = 'https://canvas.instructure.com/lti/';
const CANVAS_PICKERS = ['assignment_selection', 'link_selection'];
const PICKER_SIZE = { width: 900, height: 700 };

export interface ToolAddresses {
  loginUrl: string;
  /** Also the redirect URI and the deep-linking URL. */
  launchUrl: string;
  jwksUrl: string;
  canvasUrl: string;
  domain: string;
}

export function toolAddresses(publicUrl: string): ToolAddresses {
  return {
    loginUrl: `${publicUrl}/lti/login`,
    launchUrl: `${publicUrl}/lti/launch`,
    jwksUrl: `${publicUrl}/lti/jwks`,
    canvasUrl: `${publicUrl}/lti/canvas.json`,
    domain: new URL(publicUrl).host,
  };
}

/** What dynamic registration posts to an LMS. It asks for no scope that the LMS does not list. */
export function clientRegistration(publicUrl: string, lms: { product?: string; scopes?: string[] }): object {
  const { loginUrl, launchUrl, jwksUrl, domain } = toolAddresses(publicUrl);
  const isCanvas = lms.product === 'canvas';
  const picker = { type: 'LtiDeepLinkingRequest', target_link_uri: launchUrl, label: NAME };
  const link = { type: 'LtiResourceLinkRequest', target_link_uri: launchUrl, label: NAME };
  const canvasMessages = [
    { ...picker, placements: CANVAS_PICKERS },
    {
      ...link,
      target_link_uri: publicUrl + COURSE_TARGET,
      placements: ['course_navigation'],
      [`${CANVAS}course_navigation/default_enabled`]: false,
    },
  ];
  return {
    application_type: 'web',
    response_types: ['id_token'],
    grant_types: ['implicit', 'client_credentials'],
    initiate_login_uri: loginUrl,
    redirect_uris: [launchUrl],
    client_name: NAME,
    jwks_uri: jwksUrl,
    token_endpoint_auth_method: 'private_key_jwt',
    scope: Object.values(SCOPES)
      .filter((scope) => lms.scopes?.includes(scope) ?? true)
      .join(' '),
    [TOOL_CONFIGURATION]: {
      domain,
      description: DESCRIPTION,
      target_link_uri: launchUrl,
      claims: ['iss', 'sub', 'name', 'given_name', 'family_name', 'email'],
      custom_parameters: TOOL_CUSTOM,
      messages: isCanvas ? canvasMessages : [link, { ...picker, placements: ['ContentArea'] }],
      ...(isCanvas && { [`${CANVAS}privacy_level`]: 'public' }),
    },
  };
}

/** What Canvas takes as the JSON of a developer key. */
export function canvasConfiguration(publicUrl: string): object {
  const { loginUrl, launchUrl, jwksUrl, domain } = toolAddresses(publicUrl);
  const pickers = CANVAS_PICKERS.map((placement) => ({
    placement,
    message_type: 'LtiDeepLinkingRequest',
    target_link_uri: launchUrl,
    selection_width: PICKER_SIZE.width,
    selection_height: PICKER_SIZE.height,
  }));
  const navigation = {
    placement: 'course_navigation',
    message_type: 'LtiResourceLinkRequest',
    target_link_uri: publicUrl + COURSE_TARGET,
    default: 'disabled',
  };
  return {
    title: NAME,
    description: DESCRIPTION,
    oidc_initiation_url: loginUrl,
    target_link_uri: launchUrl,
    public_jwk_url: jwksUrl,
    scopes: Object.values(SCOPES),
    custom_fields: TOOL_CUSTOM,
    extensions: [
      {
        platform: 'canvas.instructure.com',
        domain,
        privacy_level: 'public',
        settings: { text: NAME, placements: [...pickers, navigation] },
      },
    ],
  };
}
