import { Injectable } from '@nestjs/common';
import { Clock } from '../../infrastructure/clock.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { notFound } from '../../infrastructure/http/api-error.js';
import { requireAdmin } from '../access/account-access.js';
import type { Auth } from '../access/auth.js';
import { hashSecret } from '../secrets.js';
import { GuessLimits } from '../sign-in/guess-limits.js';
import { hashPassword } from '../sign-in/password-hash.js';
import { lockAccount, setCoursePassword, setVerifiedPassword } from '../sign-in/password-store.js';
import { Sessions } from '../sign-in/sessions.js';
import type { Session } from '../sign-in/sign-in.schemas.js';
import { linkExpired, LinkIssuer } from './link-issuer.js';
import type { IssuedLink, LinkBody, LinkDetails, RedeemBody } from './links.schemas.js';

@Injectable()
export class LinksService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly issuer: LinkIssuer,
    private readonly sessions: Sessions,
    private readonly guesses: GuessLimits,
    private readonly clock: Clock,
  ) {}

  /** An administrator vouches for whom they hand it to, so its password opens the whole account. */
  async issueForAccount(auth: Auth, userId: string): Promise<IssuedLink> {
    requireAdmin(auth);
    const user = await this.prisma.user.findUnique({ where: { id: userId }, include: { passwords: true } });
    if (!user) throw notFound('user');
    return this.issuer.issueOne(auth, user, { courseId: null, isReset: user.passwords.length > 0 });
  }

  async inspect({ secret }: LinkBody): Promise<LinkDetails> {
    const { user, email, membership, expiresAt } = await this.find(secret);
    return { name: user.name, email, courseName: membership?.course.name ?? null, expiresAt };
  }

  async redeem({ secret, password }: RedeemBody, address: string): Promise<Session> {
    const { user, email, ...link } = await this.find(secret);
    // A course's link joins a password that the account already has, which makes each use a guess at it.
    if (link.courseId) await this.guesses.spend({ email, address });
    const hash = await hashPassword(password, user.passwordSalt);

    const stored = await this.prisma.$transaction(async (tx) => {
      await lockAccount(tx, user.id);
      const { count } = await tx.link.deleteMany({ where: { hash: link.hash } });
      if (count === 0) throw linkExpired();
      if (!link.courseId) return setVerifiedPassword(tx, user.id, hash);
      // The link may have been issued while the account was being verified.
      if (await tx.password.count({ where: { userId: user.id, verified: true } })) throw linkExpired();
      return setCoursePassword(tx, user.id, link.courseId, hash);
    });
    return this.sessions.openWith(stored);
  }

  private async find(secret: string) {
    const link = await this.prisma.link.findUnique({
      where: { hash: hashSecret(secret), expiresAt: { gt: this.clock.now() } },
      include: { user: true, membership: { include: { course: true } } },
    });
    if (!link?.user?.email) throw linkExpired();
    return { ...link, user: link.user, email: link.user.email };
  }
}
