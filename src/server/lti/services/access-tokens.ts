import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { Clock } from '../../infrastructure/clock.js';
import type { LtiPlatform } from '../../infrastructure/database/generated/client.js';
import { CallFailure, onlyCallFailure } from '../../outgoing/call-failure.js';
import { OutgoingHttp } from '../../outgoing/outgoing-http.js';
import { failureOf, isSuccess, readJson } from '../../outgoing/reply.js';
import { ToolKeys } from '../keys/tool-keys.js';
import { optional } from '../protocol/fields.js';

const grant = z.object({
  access_token: z.string().regex(/^[!-~]+$/),
  expires_in: optional(z.coerce.number().positive()),
  scope: optional(z.string()),
});

const KEY_ADVICE = " Check that the LMS can fetch Varignon's /lti/jwks, or has its current key as PEM.";
const USUAL_LIFETIME_S = 3600;
const SHARE_OF_LIFETIME_USED = 0.9;

interface Cached {
  pending: Promise<string>;
  token?: string;
  renewAt: number;
}

/** Tokens for the LMSs' services, one for each registration and scope. Calls that need one together share a request. */
@Injectable()
export class AccessTokens {
  private readonly cache = new Map<string, Cached>();

  constructor(
    private readonly http: OutgoingHttp,
    private readonly keys: ToolKeys,
    private readonly clock: Clock,
  ) {}

  /** `refused` is a token that the LMS has just turned down. */
  get(platform: LtiPlatform, scope: string, refused?: string): Promise<string> {
    const key = [platform.id, platform.tokenUrl, scope].join(' ');
    const now = this.clock.now().getTime();
    const known = this.cache.get(key);
    if (known && now < known.renewAt && (refused === undefined || known.token !== refused)) return known.pending;

    const pending = this.request(platform, scope).then(
      ({ access_token: token, expires_in: seconds = USUAL_LIFETIME_S }) => {
        Object.assign(cached, { token, renewAt: now + seconds * 1000 * SHARE_OF_LIFETIME_USED });
        return token;
      },
      (error: unknown) => {
        this.cache.delete(key);
        const { kind, isTransient, message, reply } = onlyCallFailure(error);
        // Moodle answers with an error page of any status when it cannot fetch our keys.
        const mayLackKey =
          kind === 'malformed' || (reply.status !== undefined && reply.status <= 500 && reply.status !== 429);
        const context = `No access token was given. ${message}${mayLackKey ? KEY_ADVICE : ''}`;
        throw new CallFailure(isTransient ? kind : 'credentials', context, { retryAfterMs: reply.retryAfterMs });
      },
    );
    const cached: Cached = { pending, renewAt: Infinity };
    this.cache.set(key, cached);
    return pending;
  }

  private async request(platform: LtiPlatform, scope: string): Promise<z.infer<typeof grant>> {
    const { clientId, tokenUrl, tokenAudience } = platform;
    const assertion = { iss: clientId, sub: clientId, aud: tokenAudience ?? tokenUrl, jti: randomUUID() };
    const form = new URLSearchParams({
      grant_type: 'client_credentials',
      client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
      client_assertion: await this.keys.sign(assertion),
      scope,
    });
    const headers = { 'content-type': 'application/x-www-form-urlencoded', accept: 'application/json' };
    const reply = await this.http.send({ url: tokenUrl, method: 'POST', headers, body: form.toString() });
    const withheld = new CallFailure('credentials', `The tool's settings in the LMS do not permit ${scope}.`);
    if (reply.status === 400 && reply.text.includes('invalid_scope')) throw withheld;
    if (!isSuccess(reply)) throw failureOf(reply, this.clock.now());

    const granted = readJson(reply, grant);
    // An LMS may leave out what it does not permit, and say nothing.
    if (granted.scope !== undefined && !granted.scope.split(/[\s,]+/).includes(scope)) throw withheld;
    return granted;
  }
}
