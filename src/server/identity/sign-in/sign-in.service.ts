import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import type { Password, User } from '../../infrastructure/database/generated/client.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { ApiError, invalid } from '../../infrastructure/http/api-error.js';
import type { Auth } from '../access/auth.js';
import { GuessLimits } from './guess-limits.js';
import { hashPassword } from './password-hash.js';
import { lockAccount, replacePassword } from './password-store.js';
import { Sessions } from './sessions.js';
import type { PasswordChangeBody, Session, SignInBody } from './sign-in.schemas.js';

@Injectable()
export class SignInService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly sessions: Sessions,
    private readonly guesses: GuessLimits,
  ) {}

  async signIn({ email, password }: SignInBody, address: string): Promise<Session> {
    await this.guesses.spend({ email, address });
    const found = await this.findPassword(await this.prisma.user.findUnique({ where: { email } }), password);
    if (!found) throw new ApiError(401, 'wrong-password', 'The address or the password is wrong.');
    await this.guesses.refund({ email, address });
    return this.sessions.openWith(found);
  }

  async signOut({ token }: Auth): Promise<void> {
    await this.prisma.token.deleteMany({ where: { id: token.id, kind: 'session' } });
  }

  async changePassword(auth: Auth, input: PasswordChangeBody, address: string): Promise<Session> {
    const user = await this.prisma.user.findUniqueOrThrow({ where: { id: auth.userId } });
    // Never refunded: the new password may be a guess at another of the account's.
    await this.guesses.spend({ email: user.email ?? user.id, address });
    const old = await this.findPassword(user, input.currentPassword);
    if (!old) throw invalid([{ path: 'currentPassword', message: 'Is not your password' }]);

    const hash = await hashPassword(input.password, user.passwordSalt);
    const password = await this.prisma.$transaction(async (tx) => {
      await lockAccount(tx, user.id);
      return replacePassword(tx, old, hash);
    });
    return this.sessions.openWith(password);
  }

  /** An unknown address costs the same work as a known one, so the time taken does not tell them apart. */
  private async findPassword(user: User | null, typed: string): Promise<Password | null> {
    const hash = await hashPassword(typed, user?.passwordSalt ?? randomUUID());
    return this.prisma.password.findUnique({ where: { userId_hash: { userId: user?.id ?? randomUUID(), hash } } });
  }
}
