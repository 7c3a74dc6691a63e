import { Injectable } from '@nestjs/common';
import { createLocalJWKSet, type JWTVerifyGetKey } from 'jose';
import { z } from 'zod';
import { DAY_MS, MINUTE_MS } from '../../identity/durations.js';
import { Clock } from '../../infrastructure/clock.js';
import { onlyCallFailure, type CallFailure } from '../../outgoing/call-failure.js';
import { OutgoingHttp } from '../../outgoing/outgoing-http.js';
import { failureOf, isSuccess, readJson } from '../../outgoing/reply.js';

const keySet = z.object({ keys: z.array(z.looseObject({ kty: z.string(), kid: z.string().optional() })) });

const FRESH_MS = 10 * MINUTE_MS;
/** How long keys still serve while their address does not answer. */
const USABLE_MS = DAY_MS;
const COOLDOWN_MS = 5000;

interface Cached {
  keys?: { ids: Set<unknown>; find: JWTVerifyGetKey; fetchedAt: number };
  failure?: CallFailure;
  /** After a fetch that failed or lacked the key wanted, so that forged tokens cannot have us flood the LMS. */
  quietUntil: number;
  fetching?: Promise<void>;
}

/** The LMSs' public keys, by the address that each registered. Two that share an issuer share no keys. */
@Injectable()
export class PlatformKeys {
  private readonly cache = new Map<string, Cached>();

  constructor(
    private readonly http: OutgoingHttp,
    private readonly clock: Clock,
  ) {}

  /** Throws `CallFailure` if there are no keys to be had. */
  async including(kid: string, jwksUrl: string): Promise<JWTVerifyGetKey> {
    const cached = this.cache.get(jwksUrl) ?? { quietUntil: 0 };
    this.cache.set(jwksUrl, cached);
    const now = this.clock.now().getTime();
    const serves = (maxAgeMs: number) => cached.keys?.ids.has(kid) && now - cached.keys.fetchedAt < maxAgeMs;

    if (!serves(FRESH_MS) && now >= cached.quietUntil) {
      await (cached.fetching ??= this.refresh(cached, jwksUrl).finally(() => (cached.fetching = undefined)));
      if (!serves(FRESH_MS)) cached.quietUntil = this.clock.now().getTime() + COOLDOWN_MS;
    }
    if (cached.failure && !serves(USABLE_MS)) throw cached.failure;
    return cached.keys?.find ?? createLocalJWKSet({ keys: [] });
  }

  private async refresh(cached: Cached, url: string): Promise<void> {
    try {
      const reply = await this.http.send({ url, headers: { accept: 'application/json' } });
      if (!isSuccess(reply)) throw failureOf(reply, this.clock.now(), { quote: false });
      const { keys } = readJson(reply, keySet);
      const ids = new Set(keys.map(({ kid }) => kid));
      cached.keys = { ids, find: createLocalJWKSet({ keys }), fetchedAt: this.clock.now().getTime() };
      cached.failure = undefined;
    } catch (error) {
      cached.failure = onlyCallFailure(error);
    }
  }
}
