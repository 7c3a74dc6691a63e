import { Injectable } from '@nestjs/common';
import { Clock } from '../../infrastructure/clock.js';
import type { Password } from '../../infrastructure/database/generated/client.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import type { Confinement } from '../access/auth.js';
import { after, HOUR_MS } from '../durations.js';
import { newSecret } from '../secrets.js';
import type { Session } from './sign-in.schemas.js';

const SESSION_MS = 12 * HOUR_MS;

export interface SessionOptions extends Partial<Confinement> {
  lifetimeMs?: number;
  /** For an LMS's course designer. */
  authoringOnly?: boolean;
}

/** Issues the tokens that stand for a sign-in. Whoever calls it has already established who the user is. */
@Injectable()
export class Sessions {
  constructor(
    private readonly prisma: PrismaService,
    private readonly clock: Clock,
  ) {}

  async open(userId: string, { lifetimeMs = SESSION_MS, ...confinement }: SessionOptions = {}): Promise<Session> {
    const { secret, hash } = newSecret();
    const expiresAt = after(this.clock.now(), lifetimeMs);
    await this.prisma.token.create({ data: { userId, hash, kind: 'session', expiresAt, ...confinement } });
    return { token: secret, userId, expiresAt };
  }

  /** A session that reaches as far as this password does. */
  openWith({ id, userId, verified }: Password): Promise<Session> {
    return this.open(userId, { passwordId: verified ? null : id });
  }
}
