export interface Endpoints {
  issuer: string;
  authUrl: string;
  tokenUrl: string;
  jwksUrl: string;
  tokenAudience: string;
}

interface Preset {
  /** The addresses follow from the school's own. */
  needsSite: boolean;
  endpoints: (site: string) => Endpoints;
}

const BLACKBOARD = 'https://developer.blackboard.com';

/** Each LMS's usual addresses. The form shows them, so that they can be checked against the LMS's own page. */
export const PRESETS = {
  Moodle: {
    needsSite: true,
    endpoints: (site) => ({
      issuer: site,
      authUrl: `${site}/mod/lti/auth.php`,
      tokenUrl: `${site}/mod/lti/token.php`,
      jwksUrl: `${site}/mod/lti/certs.php`,
      tokenAudience: '',
    }),
  },
  Canvas: {
    needsSite: false,
    endpoints: () => ({
      issuer: 'https://canvas.instructure.com',
      authUrl: 'https://sso.canvaslms.com/api/lti/authorize_redirect',
      tokenUrl: 'https://sso.canvaslms.com/login/oauth2/token',
      jwksUrl: 'https://sso.canvaslms.com/api/lti/security/jwks',
      tokenAudience: '',
    }),
  },
  Blackboard: {
    needsSite: false,
    endpoints: () => ({
      issuer: 'https://blackboard.com',
      authUrl: `${BLACKBOARD}/api/v1/gateway/oidcauth`,
      tokenUrl: `${BLACKBOARD}/api/v1/gateway/oauth2/jwttoken`,
      jwksUrl: `${BLACKBOARD}/.well-known/jwks.json`,
      tokenAudience: '',
    }),
  },
  Brightspace: {
    needsSite: true,
    endpoints: (site) => ({
      issuer: site,
      authUrl: `${site}/d2l/lti/authenticate`,
      tokenUrl: 'https://auth.brightspace.com/core/connect/token',
      jwksUrl: `${site}/d2l/.well-known/jwks`,
      tokenAudience: 'https://api.brightspace.com/auth/token',
    }),
  },
} satisfies Record<string, Preset>;

export type PresetName = keyof typeof PRESETS;

/** An issuer is compared exactly, and no LMS's ends in a slash. */
export function endpointsFor(name: PresetName, site: string): Endpoints {
  return PRESETS[name].endpoints(site.trim().replace(/\/+$/, ''));
}
