import { createPublicKey } from 'node:crypto';
import { right } from '../../../../test/support/coursework.js';
import { eventually } from '../../../../test/support/eventually.js';
import { PRODUCTS, type Product } from '../../../../test/support/lms/profiles.js';
import { registrationUrl } from '../../../../test/support/lms/registration.js';
import { call, connect, linkedCourse, studentAt } from '../../../../test/support/lms/scenario.js';
import { TestLms, type LmsOptions } from '../../../../test/support/lms/test-lms.js';
import { outcomeOf, taskIn, tryLaunch } from '../../../../test/support/lms/visit.js';
import { LTI, Refusal, TOOL } from '../../../../test/support/lms/vocabulary.js';
import { useServer } from '../../../../test/support/server.js';

const server = useServer({ env: { VARIGNON_ALLOWED_HOSTS: '127.0.0.1' } });
const started: TestLms[] = [];
afterAll(() => Promise.all(started.map((lms) => lms.stop())));
afterEach(() => server.clock.reset());

async function newLms(product: Product = 'moodle', options: LmsOptions = { ownIssuer: true }) {
  started.push(await new TestLms(product, options).start());
  return started.at(-1)!;
}
const invite = () => call(server, 'POST', '/lti/invitations', { body: { name: 'Campus' } });
const paste = async (lms: TestLms, { url }) => outcomeOf(await fetch(registrationUrl(lms, url)));
const platformOf = async ({ clientId }: TestLms) =>
  (await call(server, 'GET', '/lti/platforms')).items.find((platform) => platform.clientId === clientId);
function launchFrom(lms: TestLms, deployment: string) {
  const course = lms.addCourse();
  return tryLaunch(lms, {
    course,
    user: lms.enrol(course, 'teacher'),
    claims: { [`${LTI}deployment_id`]: deployment },
  });
}

describe('dynamic registration', () => {
  it.each(PRODUCTS)('takes %s from one pasted address to a grade', async (product) => {
    const lms = await newLms(product);
    const { status, text } = await paste(lms, await invite());
    expect([status, taskIn(text).subject]).toEqual([200, 'org.imsglobal.lti.close']);
    const linked = await linkedCourse(server, lms);
    const student = await studentAt(server, lms, linked);
    await student.answer(right);
    await eventually(() => expect(lms.gradeOf(linked.activity, student.user)).toBe(10));

    expect(await platformOf(lms)).toMatchObject({
      name: 'Campus',
      deploymentIds: ['1'],
      tokenAudience: null,
      courses: 1,
    });
    expect((await launchFrom(lms, '2')).fault).toBe('unknown-deployment');
    const tool = lms.tool.registration[TOOL];
    expect(tool.claims).toEqual(expect.arrayContaining(['name', 'email']));
    expect(tool['https://canvas.instructure.com/lti/privacy_level']).toBe(product === 'canvas' ? 'public' : undefined);
  });

  it('lets one LMS use an invitation, even if two try at once', async () => {
    const [invitation, first, second] = [await invite(), await newLms(), await newLms()];
    const outcomes = await Promise.all([paste(first, invitation), paste(second, invitation)]);
    expect(outcomes.map(({ fault }) => fault).sort()).toEqual(['bad-invitation', undefined]);
  });

  it('calls nobody without an invitation that is in force', async () => {
    const [lms, withdrawn, old] = [await newLms(), await invite(), await invite()];
    await call(server, 'DELETE', `/lti/invitations/${withdrawn.id}`);
    expect((await paste(lms, withdrawn)).fault).toBe('bad-invitation');
    expect((await paste(lms, { url: `${server.url}/lti/register` })).fault).toBe('bad-invitation');
    server.clock.advance(7 * 86_400_000);
    expect((await paste(lms, old)).fault).toBe('bad-invitation');
    expect(lms.calls).toEqual([]);
  });

  it('says what went wrong, and keeps the invitation for another try', async () => {
    const [invitation, lms] = [await invite(), await newLms()];
    const [impostor, unlisted] = [await newLms('canvas', {}), await newLms('moodle', { host: 'localhost' })];
    expect((await outcomeOf(await fetch(invitation.url))).text).toContain('Paste this address');
    expect((await paste(impostor, invitation)).text).toContain('another issuer');
    expect((await paste(unlisted, invitation)).text).toContain('VARIGNON_ALLOWED_HOSTS');
    expect([impostor.callsTo('registration'), unlisted.calls]).toEqual([[], []]);

    lms.before = ({ kind }) => kind === 'registration' && Promise.reject(new Refusal(401, 'token_already_used'));
    expect((await paste(lms, invitation)).text).toContain('token_already_used');
    lms.before = undefined;
    expect((await paste(lms, invitation)).status).toBe(200);
  });
});

describe('registration by hand', () => {
  const register = (body: object) =>
    server.request('POST', '/api/v1/lti/platforms', { token: server.adminToken, body });

  it('refuses a second of the same client, and addresses that it could not call', async () => {
    const { registration } = await newLms();
    expect((await register({ ...registration, tokenUrl: 'http://localhost/token' })).body.errors).toMatchObject([
      { path: 'tokenUrl' },
    ]);
    expect((await register({ ...registration, authUrl: 'javascript:1' })).body.errors).toMatchObject([
      { path: 'authUrl' },
    ]);
    expect([(await register(registration)).status, (await register(registration)).status]).toEqual([201, 409]);
  });

  it('lists a deployment that has tried to launch, and lets in only those approved', async () => {
    const lms = await newLms();
    const id = await connect(server, lms);
    const approve = (deploymentIds: string[]) =>
      call(server, 'PATCH', `/lti/platforms/${id}`, { body: { deploymentIds } });
    await launchFrom(lms, 'b');
    expect(await platformOf(lms)).toMatchObject({ deploymentIds: ['1'], pendingDeploymentIds: ['b'], courses: 0 });
    await approve(['1', 'b']);
    expect((await launchFrom(lms, 'b')).status).toBe(303);
    expect(await approve(['1'])).toMatchObject({ pendingDeploymentIds: ['b'], courses: 1 });
    expect((await launchFrom(lms, 'b')).fault).toBe('unknown-deployment');
  });

  it('asks for tokens under the audience that was given', async () => {
    const lms = await newLms();
    const tokenAudience = 'https://api.brightspace.com/auth/token';
    await call(server, 'PATCH', `/lti/platforms/${await connect(server, lms)}`, { body: { tokenAudience } });
    await launchFrom(lms, '1');
    await eventually(() => lms.verify(lms.callsTo('token')[0].body['client_assertion'], tokenAudience));
  });

  it('leaves its courses behind when it is deleted', async () => {
    const lms = await newLms();
    const id = await connect(server, lms);
    const { courseId } = await launchFrom(lms, '1');
    await eventually(() =>
      server.prisma.ltiContext.findFirstOrThrow({ where: { courseId, rosterReadAt: { not: null } } }),
    );
    await call(server, 'DELETE', `/lti/platforms/${id}`);
    expect(await call(server, 'GET', `/courses/${courseId}/lms`)).toEqual({ connection: null });
  });

  it('has a JSON configuration for Canvas', async () => {
    const { body } = await server.request('GET', '/lti/canvas.json');
    expect(body).toMatchObject({
      oidc_initiation_url: `${server.url}/lti/login`,
      public_jwk_url: `${server.url}/lti/jwks`,
    });
    expect(body.extensions[0].settings.placements.map(({ placement }) => placement)).toEqual([
      'assignment_selection',
      'link_selection',
      'course_navigation',
    ]);
  });
});

describe('signing keys', () => {
  const published = async () => (await server.request('GET', '/lti/jwks')).body.keys;

  it('are published as JWK and as PEM, and stored encrypted', async () => {
    const [{ id: kid, pem }] = (await call(server, 'GET', '/lti/tool')).keys;
    const key = createPublicKey(pem);
    expect(key.asymmetricKeyDetails!.modulusLength).toBe(2048);
    expect(await published()).toEqual([{ ...key.export({ format: 'jwk' }), kid, alg: 'RS256', use: 'sig' }]);
    expect(JSON.stringify(await server.prisma.ltiKey.findMany())).not.toContain('PRIVATE');
  });

  it('stand side by side for thirty days after a rotation, unless the old one is withdrawn', async () => {
    await call(server, 'POST', '/lti/keys');
    const [current, recent, oldest] = (await call(server, 'POST', '/lti/keys')).keys.map(({ id }) => id);
    const withdraw = (id: string) => server.request('DELETE', `/api/v1/lti/keys/${id}`, { token: server.adminToken });
    expect([(await withdraw(current)).status, (await withdraw(oldest)).status]).toEqual([409, 204]);
    expect((await published()).map(({ kid }) => kid)).toEqual([current, recent]);

    const lms = await newLms();
    await connect(server, lms);
    expect((await linkedCourse(server, lms)).activity.title).toBe('Homework');
    server.clock.advance(30 * 86_400_000);
    expect((await published()).map(({ kid }) => kid)).toEqual([current]);
  });
});
