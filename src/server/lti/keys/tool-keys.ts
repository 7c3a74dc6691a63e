import { Injectable } from '@nestjs/common';
import { SignJWT, type JWK, type JWTPayload } from 'jose';
import { createPrivateKey, createPublicKey, generateKeyPair } from 'node:crypto';
import { promisify } from 'node:util';
import { after, DAY_MS } from '../../identity/durations.js';
import { Clock } from '../../infrastructure/clock.js';
import type { LtiKey } from '../../infrastructure/database/generated/client.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { Sealer } from '../../outgoing/sealer.js';

export const RETIRED_KEY_MS = 30 * DAY_MS;
/** Moodle refuses a token that is issued even a second in its future. */
const BACKDATE_S = 10;
const LIFETIME_S = 300;

/** Varignon's own signing keys. The first is made when it is first needed. */
@Injectable()
export class ToolKeys {
  constructor(
    private readonly prisma: PrismaService,
    private readonly sealer: Sealer,
    private readonly clock: Clock,
  ) {}

  /** The key that signs, then those retired lately. */
  async published(): Promise<LtiKey[]> {
    const current = await this.current();
    const where = { retiredAt: { gt: after(this.clock.now(), -RETIRED_KEY_MS) } };
    return [current, ...(await this.prisma.ltiKey.findMany({ where, orderBy: { retiredAt: 'desc' } }))];
  }

  async keySet(): Promise<{ keys: JWK[] }> {
    return { keys: (await this.published()).map(toJwk) };
  }

  async sign(claims: JWTPayload): Promise<string> {
    const { id, sealedPem } = await this.current();
    const now = Math.floor(this.clock.now().getTime() / 1000);
    return new SignJWT({ ...claims, iat: now - BACKDATE_S, exp: now - BACKDATE_S + LIFETIME_S })
      .setProtectedHeader({ alg: 'RS256', typ: 'JWT', kid: id })
      .sign(createPrivateKey(await this.sealer.open(sealedPem)));
  }

  rotate(): Promise<LtiKey> {
    return this.add({ replace: true });
  }

  private async current(): Promise<LtiKey> {
    return (await this.prisma.ltiKey.findFirst({ where: { retiredAt: null } })) ?? this.add({ replace: false });
  }

  private async add({ replace }: { replace: boolean }): Promise<LtiKey> {
    const { publicKey, privateKey } = await promisify(generateKeyPair)('rsa', {
      modulusLength: 2048,
      publicKeyEncoding: { type: 'spki', format: 'pem' },
      privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
    });
    const now = this.clock.now();
    const data = { publicPem: publicKey, sealedPem: await this.sealer.seal(privateKey), createdAt: now };
    return this.prisma.$transaction(async (tx) => {
      // Two processes that both find no key must end up with the same one.
      await tx.$executeRaw`LOCK TABLE "LtiKey" IN EXCLUSIVE MODE`;
      const current = await tx.ltiKey.findFirst({ where: { retiredAt: null } });
      if (current && !replace) return current;
      await tx.ltiKey.updateMany({ where: { retiredAt: null }, data: { retiredAt: now, sealedPem: '' } });
      return tx.ltiKey.create({ data });
    });
  }
}

function toJwk({ id, publicPem }: LtiKey): JWK {
  const { kty, n, e } = createPublicKey(publicPem).export({ format: 'jwk' });
  return { kty, n, e, kid: id, alg: 'RS256', use: 'sig' };
}
