import { Injectable } from '@nestjs/common';
import { Clock } from '../../infrastructure/clock.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { OnServing } from '../../infrastructure/serving.js';
import { Settings } from '../../infrastructure/settings/settings.js';
import { after, DAY_MS } from '../durations.js';
import { hashSecret, newSecret } from '../secrets.js';
import { hashPassword } from '../sign-in/password-hash.js';
import { setVerifiedPassword } from '../sign-in/password-store.js';
import { Sessions } from '../sign-in/sessions.js';
import type { Session } from '../sign-in/sign-in.schemas.js';
import { linkExpired } from './link-issuer.js';
import type { SetupBody } from './links.schemas.js';

const ADMINISTRATOR_PASSWORD = { verified: true, user: { isAdmin: true } };

/** The first administrator, made by whoever can read the server's output. */
@Injectable()
export class SetupService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly settings: Settings,
    private readonly sessions: Sessions,
    private readonly clock: Clock,
  ) {}

  /** Every start prints a new link until one is used. Earlier ones stay good, since another process may be showing one. */
  @OnServing()
  async announce(): Promise<string | undefined> {
    if (this.settings.adminToken || (await this.prisma.password.count({ where: ADMINISTRATOR_PASSWORD }))) return;
    const { secret, hash } = newSecret();
    await this.prisma.link.create({ data: { hash, expiresAt: after(this.clock.now(), DAY_MS) } });
    return `Create the first administrator (this link works once, for a day):\n  ${this.settings.publicUrl}/setup#${secret}`;
  }

  async createAdministrator({ secret, email, name, password }: SetupBody): Promise<Session> {
    const stored = await this.prisma.$transaction(async (tx) => {
      const link = { hash: hashSecret(secret), userId: null, expiresAt: { gt: this.clock.now() } };
      if ((await tx.link.deleteMany({ where: link })).count === 0) throw linkExpired();
      if (await tx.password.count({ where: ADMINISTRATOR_PASSWORD })) throw linkExpired();
      await tx.link.deleteMany({ where: { userId: null } });

      const administrator = { email, name, isAdmin: true };
      const user = await tx.user.upsert({ where: { email }, create: administrator, update: administrator });
      return setVerifiedPassword(tx, user.id, await hashPassword(password, user.passwordSalt));
    });
    return this.sessions.openWith(stored);
  }
}
