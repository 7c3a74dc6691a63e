import Fastify, { type FastifyReply } from 'fastify';
import { createLocalJWKSet, jwtVerify, SignJWT } from 'jose';
import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { parse as parseForm } from 'node:querystring';
import { serveLaunches, type Launch } from './launches.js';
import { servePages } from './pages.js';
import { PROFILES, type Product } from './profiles.js';
import { serveRegistration } from './registration.js';
import { serveServices } from './services.js';
import { LINE_ITEM, READ_LINE_ITEM, Refusal, ROSTER, SCORE } from './vocabulary.js';
import type { Activity, Column, LmsCourse, LmsRole, LmsUser } from './vocabulary.js';

export interface LmsOptions {
  /** `localhost` makes it another site than a tool on 127.0.0.1. */
  host?: '127.0.0.1' | 'localhost';
  clock?: { now(): Date };
  /** Canvas registers dynamically under an issuer on its own host. */
  ownIssuer?: boolean;
}

/** A call from the tool's server. */
export interface Call {
  kind: 'jwks' | 'token' | 'score' | 'list' | 'create' | 'roster' | 'configuration' | 'registration';
  url: string;
  body: unknown;
}

const newKey = () => ({ kid: randomUUID(), ...generateKeyPairSync('rsa', { modulusLength: 2048 }) });

/** An LTI 1.3 platform on a loopback port, with the habits of Moodle or of Canvas. */
export class TestLms {
  readonly profile: (typeof PROFILES)[Product];
  readonly clientId = randomUUID();
  readonly deploymentId = '1';
  readonly courses: LmsCourse[] = [];
  readonly calls: Call[] = [];
  readonly tokens = new Map<string, { scopes: string[]; expiresAt: number }>();
  /** By message hint. Each works once. */
  readonly launches = new Map<string, Launch>();
  readonly app = Fastify({ forceCloseConnections: true });
  keys = [newKey()];
  scopes = [SCORE, LINE_ITEM, READ_LINE_ITEM, ROSTER];
  /** The tool's settings here, once it is registered. */
  tool!: { loginUrl: string; launchUrl: string; jwksUrl: string; custom?: object; registration?: unknown };
  /** Runs before each call is served. It may wait, or throw a `Refusal`. */
  before?: (call: Call, reply: FastifyReply) => unknown;
  /** Runs after a call has had its effect, and before the tool hears of it. */
  after?: (call: Call) => unknown;
  origin = '';
  private serial = 1;

  constructor(
    product: Product,
    private readonly options: LmsOptions = {},
  ) {
    this.profile = PROFILES[product];
  }

  get issuer() {
    return this.options.ownIssuer ? this.origin : this.profile.issuer(this.origin);
  }

  /** The body of `POST /lti/platforms`. */
  get registration() {
    const { issuer, clientId, deploymentId, origin } = this;
    const urls = { authUrl: `${origin}/auth`, tokenUrl: `${origin}/token`, jwksUrl: `${origin}/jwks` };
    return { issuer, clientId, deploymentIds: [deploymentId], ...urls };
  }

  now() {
    return this.options.clock?.now().getTime() ?? Date.now();
  }

  async start() {
    const { app } = this;
    const { host = '127.0.0.1' } = this.options;
    app.addContentTypeParser(
      /^application\/vnd\.ims\.[\w.-]+\+json/,
      { parseAs: 'string' },
      app.getDefaultJsonParser('error', 'error'),
    );
    app.addContentTypeParser('application/x-www-form-urlencoded', { parseAs: 'string' }, (_, text, done) =>
      done(null, parseForm(text as string)),
    );
    app.setErrorHandler((error: Error, _, reply) => {
      const { status, headers } = error instanceof Refusal ? error : new Refusal(400);
      reply.status(status).headers(headers).type('text/plain').send(error.message);
    });
    for (const serve of [serveLaunches, servePages, serveRegistration, serveServices]) serve(this);
    await app.listen({ host, port: 0 });
    this.origin = `http://${host}:${app.addresses()[0].port}`;
    return this;
  }

  stop() {
    return this.app.close();
  }

  /** Adds a route that the tool's server calls. */
  serve(kind: Call['kind'], method: 'GET' | 'POST', url: string, answer: (request, reply) => unknown) {
    const handler = async (request, reply) => {
      const call = { kind, url: request.url, body: request.body };
      this.calls.push(call);
      await this.before?.(call, reply);
      if (!request.headers['user-agent']) throw new Refusal(403, 'A User-Agent is required');
      const body = await answer(request, reply);
      await this.after?.(call);
      return body ?? '';
    };
    this.app.route({ method, url, handler });
  }

  callsTo(kind: Call['kind']) {
    return this.calls.filter((call) => call.kind === kind);
  }

  newId() {
    return this.profile.newId(++this.serial);
  }

  addCourse(title = 'Statics 101'): LmsCourse {
    const course = { id: this.newId(), title, history: [], members: new Map(), activities: [], columns: [] };
    this.courses.push(course);
    return course;
  }

  enrol(course: LmsCourse, role: LmsRole, person: Partial<LmsUser> = {}): LmsUser {
    const { id = this.newId(), name = `A ${role} ${this.serial}`, email = `${id}@example.edu` } = person;
    const user = { id, name, email };
    course.members.set(id, { user, role });
    return user;
  }

  /** From a deep-linking content item, or as an instructor fills the form in by hand. */
  addActivity(course: LmsCourse, { title = 'Activity', url = this.tool.launchUrl, custom = {}, ...item }): Activity {
    const id = this.newId();
    const column = item.lineItem && this.addColumn(course, { ...item.lineItem, resourceLinkId: id });
    const dueAt = this.profile.product === 'canvas' ? item.submission?.endDateTime : undefined;
    const activity = { id, course, title, url, custom, column, dueAt };
    course.activities.push(activity);
    return activity;
  }

  addColumn(course: LmsCourse, fields): Column {
    if (!(fields.scoreMaximum > 0)) throw new Refusal(422, 'scoreMaximum is required');
    const fresh = { id: this.newId(), isPublished: true, allowedAttempts: Infinity, cells: new Map(), scores: [] };
    course.columns.push({ ...fields, ...fresh });
    return course.columns.at(-1)!;
  }

  /** New ids throughout, the same custom values, nobody enrolled, and not a word to the tool. */
  copyCourse(source: LmsCourse): LmsCourse {
    const course = Object.assign(this.addCourse(`${source.title} again`), { history: [source.id, ...source.history] });
    for (const { column: lineItem, ...activity } of source.activities)
      this.addActivity(course, { ...activity, lineItem });
    return course;
  }

  /** Undefined if the cell has never been written, and null if it has been cleared. */
  gradeOf({ column }: { column?: Column }, user: LmsUser) {
    return column?.cells.get(user.id)?.grade;
  }

  rotateKey() {
    this.keys = [newKey()];
  }

  sign(claims: object, header = {}, key: Parameters<SignJWT['sign']>[0] = this.keys[0].privateKey) {
    return new SignJWT({ ...claims }).setProtectedHeader({ alg: 'RS256', kid: this.keys[0].kid, ...header }).sign(key);
  }

  /** The claims of a token that the tool signed. */
  async verify(jwt: string, audience: string) {
    const keys = createLocalJWKSet(await (await fetch(this.tool.jwksUrl)).json());
    const options = { issuer: this.clientId, currentDate: new Date(this.now()), requiredClaims: ['iat', 'exp'] };
    const { payload, protectedHeader } = await jwtVerify(jwt, keys, { ...options, algorithms: ['RS256'] });
    const [behind, ahead] = this.profile.skew;
    const age = this.now() / 1000 - payload.iat!;
    if (!protectedHeader.kid || payload.aud !== audience || age > behind || -age > ahead) {
      throw new Refusal(400, 'invalid_client');
    }
    return payload;
  }
}
