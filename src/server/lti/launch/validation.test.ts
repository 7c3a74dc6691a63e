import { UnsecuredJWT } from 'jose';
import { generateKeyPairSync } from 'node:crypto';
import { deepLinkingSettings, loginFields, type Launch } from '../../../../test/support/lms/launches.js';
import { LOOPBACK, useLms } from '../../../../test/support/lms/scenario.js';
import { beginLaunch, outcomeOf, postForm, tryLaunch } from '../../../../test/support/lms/visit.js';
import { DL, LTI, Refusal } from '../../../../test/support/lms/vocabulary.js';
import { useServer } from '../../../../test/support/server.js';

const server = useServer(LOOPBACK);
const lms = useLms(server, 'canvas');
const twin = useLms(server, 'canvas');
const stranger = generateKeyPairSync('rsa', { modulusLength: 2048 });

const NOW = Date.parse('2030-01-01T00:00:00Z') / 1000;
const TOOL_CLOCK = new Date(NOW * 1000);
let sound: Launch;
beforeAll(() => {
  const course = lms.addCourse();
  sound = { course, user: lms.enrol(course, 'student'), activity: lms.addActivity(course, {}) };
  // The roster is another test's.
  sound.claims = { 'https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice': undefined };
  server.clock.set(TOOL_CLOCK);
});

const withClaims = (claims: object) => tryLaunch(lms, { ...sound, claims: { ...sound.claims, ...claims } });
const finish = async ({ action, fields, cookie }) => outcomeOf(await postForm(action, fields, { cookie }));

describe('the claims', () => {
  it.each([
    ['nothing changed', {}],
    ['an audience in an array', { aud: [lms.clientId], azp: undefined }],
    ['several audiences and azp', { aud: ['other', lms.clientId] }],
    ['an expiry 50 s ago', { exp: NOW - 50 }],
    ['an issue 50 s ahead', { iat: NOW + 50 }],
    ['an unknown claim', { 'https://example.edu/claim': { deep: [null] } }],
    ['null and empty optional claims', { name: null, email: '', [`${LTI}custom`]: [], [`${LTI}lis`]: null }],
    ['no course', { [`${LTI}context`]: undefined }],
    ['a NUL in a name', { name: 'Sa\0ra' }],
  ])('pass with %s', async (_, claims) => {
    expect(await withClaims(claims)).toMatchObject({ status: 303, token: expect.any(String) });
  });

  it.each([
    ['another issuer', { iss: 'https://canvas.instructure.com/' }, 'wrong-issuer'],
    ['no issuer', { iss: undefined }, 'wrong-issuer'],
    ['another audience', { aud: 'other' }, 'wrong-audience'],
    ['no audience', { aud: undefined }, 'wrong-audience'],
    ['several audiences and no azp', { aud: [lms.clientId, 'other'], azp: undefined }, 'wrong-audience'],
    ['another azp', { azp: 'other' }, 'wrong-audience'],
    ['an expiry 70 s ago', { exp: NOW - 70 }, 'wrong-time'],
    ['no expiry', { exp: undefined }, 'wrong-time'],
    ['an issue 70 s ahead', { iat: NOW + 70 }, 'wrong-time'],
    ['no time of issue', { iat: undefined }, 'wrong-time'],
    ['another nonce', { nonce: 'f'.repeat(32) }, 'wrong-nonce'],
    ['no nonce', { nonce: undefined }, 'wrong-nonce'],
    ['another version', { [`${LTI}version`]: '1.2.0' }, 'bad-claims'],
    ['an unsupported message', { [`${LTI}message_type`]: 'LtiSubmissionReviewRequest' }, 'bad-claims'],
    ['no deployment', { [`${LTI}deployment_id`]: undefined }, 'bad-claims'],
    ['another deployment', { [`${LTI}deployment_id`]: '2' }, 'unknown-deployment'],
    ['no roles claim', { [`${LTI}roles`]: undefined }, 'bad-claims'],
    ['roles that are no array', { [`${LTI}roles`]: 'Learner' }, 'bad-claims'],
    ['no resource link', { [`${LTI}resource_link`]: undefined }, 'bad-claims'],
    ['a resource link without an id', { [`${LTI}resource_link`]: { title: 'A' } }, 'bad-claims'],
    ['an id of 256 characters', { [`${LTI}context`]: { id: 'c'.repeat(256) } }, 'bad-claims'],
    ['a NUL in an id', { sub: 'a\0' }, 'bad-claims'],
    ['no target', { [`${LTI}target_link_uri`]: undefined }, 'bad-claims'],
    ['a target on another site', { [`${LTI}target_link_uri`]: 'https://example.edu/lti/launch' }, 'foreign-target'],
    [
      'deep linking without settings',
      { [`${LTI}message_type`]: 'LtiDeepLinkingRequest', [`${LTI}resource_link`]: undefined },
      'bad-claims',
    ],
    ['no user', { sub: undefined }, 'anonymous'],
  ])('fail with %s', async (_, claims, fault) => {
    const sessions = await server.prisma.token.count();
    expect(await withClaims(claims)).toMatchObject({ fault, token: undefined });
    expect(await server.prisma.token.count()).toBe(sessions);
  });

  it.each([
    ['a resource link', {}, { id: '1' }],
    ['a script to return to', { deep_link_return_url: 'javascript:alert(1)' }, undefined],
  ])('of deep linking fail with %s', async (_, settings, link) => {
    const outcome = await withClaims({
      [`${LTI}message_type`]: 'LtiDeepLinkingRequest',
      [`${LTI}resource_link`]: link,
      [`${DL}deep_linking_settings`]: { ...deepLinkingSettings(lms, sound.course), ...settings },
    });
    expect(outcome.fault).toBe('bad-claims');
  });
});

describe('the signature', () => {
  const publicPem = () => Buffer.from(lms.keys[0].publicKey.export({ type: 'spki', format: 'pem' }));
  const altered = async (claims) => {
    const [header, , signature] = (await lms.sign(claims)).split('.');
    return [header, Buffer.from(JSON.stringify({ ...claims, sub: '1' })).toString('base64url'), signature].join('.');
  };

  it.each<[string, Launch['sign']]>([
    ['no algorithm', (claims) => new UnsecuredJWT(claims).encode()],
    ['HS256 under the public key', (claims) => lms.sign(claims, { alg: 'HS256' }, publicPem())],
    ['RS512', (claims) => lms.sign(claims, { alg: 'RS512' })],
    ['no kid', (claims) => lms.sign(claims, { kid: undefined })],
    ['another key', (claims) => lms.sign(claims, {}, stranger.privateKey)],
    [
      'a key in the header',
      (claims) => lms.sign(claims, { jwk: stranger.publicKey.export({ format: 'jwk' }) }, stranger.privateKey),
    ],
    ['a key set named in the header', (claims) => twin.sign(claims, { jku: twin.registration.jwksUrl })],
    ['the key of another LMS with the same issuer', (claims) => twin.sign(claims)],
    ['an altered payload', altered],
    ['no token at all', () => 'a.b'],
  ])('fails with %s', async (_, sign) => {
    expect(await tryLaunch(lms, { ...sound, sign })).toMatchObject({ status: 401, fault: 'bad-signature' });
    expect(twin.calls).toEqual([]);
  });

  it('is checked against cached keys, which an unknown kid has fetched again, but not each time', async () => {
    server.clock.advance(6000);
    const fetches = lms.callsTo('jwks').length;
    await withClaims({});
    expect(lms.callsTo('jwks')).toHaveLength(fetches);

    lms.rotateKey();
    expect((await withClaims({})).status).toBe(303);
    for (const kid of ['a', 'b', 'c']) await tryLaunch(lms, { ...sound, sign: (claims) => lms.sign(claims, { kid }) });
    expect(lms.callsTo('jwks')).toHaveLength(fetches + 2);
  });

  it('is checked against stale keys for a day while the key set is down', async () => {
    lms.before = () => Promise.reject(new Refusal(503));
    server.clock.advance(3_600_000);
    expect((await withClaims({})).status).toBe(303);
    server.clock.advance(86_400_000);
    expect(await withClaims({})).toMatchObject({ fault: 'keys-unavailable', text: expect.stringContaining('503') });
    server.clock.advance(6000);
  });
});

describe('the state', () => {
  it('works once, even for two requests at the same moment', async () => {
    const begun = await beginLaunch(lms, sound);
    const outcomes = await Promise.all([finish(begun), finish(begun), finish(begun)]);
    expect(outcomes.map(({ fault }) => fault).sort()).toEqual(['unknown-state', 'unknown-state', undefined]);
  });

  it('must be known', async () => {
    const begun = await beginLaunch(lms, sound);
    expect((await finish({ ...begun, fields: { ...begun.fields, state: 'a' } })).fault).toBe('unknown-state');
  });

  it('lasts ten minutes', async () => {
    const begun = await beginLaunch(lms, sound);
    server.clock.advance(600_001);
    expect((await finish(begun)).fault).toBe('unknown-state');
  });

  it('needs its own cookie, and is not used up by a browser without it', async () => {
    const begun = await beginLaunch(lms, sound);
    for (const cookie of [
      '',
      `lti-${begun.fields.state}=${begun.fields.state}`,
      (await beginLaunch(lms, sound)).cookie,
    ]) {
      expect((await finish({ ...begun, cookie })).fault).toBe('other-browser');
    }
    expect((await finish(begun)).status).toBe(303);
  });

  it("takes no other login's token", async () => {
    const [first, second] = [await beginLaunch(lms, sound), await beginLaunch(lms, sound)];
    const fields = { ...second.fields, id_token: first.fields.id_token };
    expect((await finish({ ...second, fields })).fault).toBe('wrong-nonce');
  });

  it('decides the registration, whatever the token says', async () => {
    const claims = { aud: twin.clientId, azp: twin.clientId };
    expect((await tryLaunch(lms, { ...sound, claims, sign: (claims) => twin.sign(claims) })).fault).toBe(
      'bad-signature',
    );
  });
});

describe('a login', () => {
  const login = async (changes: object, headers = {}) =>
    outcomeOf(await postForm(lms.tool.loginUrl, { ...loginFields(lms, sound), ...changes }, headers));

  it.each([
    ['an unknown issuer', { iss: 'https://example.edu' }, 'unknown-platform'],
    ['an unknown client id', { client_id: '7' }, 'unknown-platform'],
    ['no client id, for an issuer with two registrations', { client_id: '' }, 'unknown-platform'],
    ['no login hint', { login_hint: '' }, 'invalid-input'],
  ])('fails with %s', async (_, changes, fault) => {
    expect(await login(changes)).toMatchObject({ status: 400, fault });
  });

  it("fails with a page in the reader's language, on which the sender's text stays text", async () => {
    const { text } = await login({ iss: '<script>alert(1)</script>' }, { 'accept-language': 'fa-IR' });
    expect(text).toContain('<html lang="fa" dir="rtl">');
    expect(text).toContain('&lt;script&gt;alert(1)');
    expect(text).not.toContain('<script');
  });

  it('that the LMS refuses shows its reason', async () => {
    const outcome = await outcomeOf(await postForm(lms.tool.launchUrl, { error: 'login_required', state: 'a' }));
    expect(outcome).toMatchObject({ fault: 'lms-refused', text: expect.stringContaining('login_required') });
  });
});
