import { Injectable } from '@nestjs/common';
import { Clock } from '../../infrastructure/clock.js';
import type { Prisma } from '../../infrastructure/database/generated/client.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { notFound } from '../../infrastructure/http/api-error.js';
import { toPage, type Page, type PageQuery } from '../../infrastructure/http/paging.js';
import { requireSelf } from '../access/account-access.js';
import type { Auth } from '../access/auth.js';
import { after, DAY_MS } from '../durations.js';
import { newSecret } from '../secrets.js';
import { toTokenView, type NewToken, type TokenBody, type TokenView } from './tokens.schemas.js';

@Injectable()
export class TokensService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly clock: Clock,
  ) {}

  /** The new token reaches no further than the one that asks for it. */
  async create(auth: Auth, userId: string, { name, expiresInDays }: TokenBody): Promise<NewToken> {
    await this.requireAccount(auth, userId);
    const { secret, hash } = newSecret();
    const { courseId, passwordId } = auth.token;
    const wanted = expiresInDays ? after(this.clock.now(), expiresInDays * DAY_MS) : null;
    const token = await this.prisma.token.create({
      data: { userId, hash, name, courseId, passwordId, expiresAt: allowedExpiry(auth, wanted) },
    });
    return { ...toTokenView(token), token: secret };
  }

  async list(auth: Auth, userId: string, query: PageQuery): Promise<Page<TokenView>> {
    await this.requireAccount(auth, userId);
    const tokens = await this.prisma.token.findMany({
      where: {
        ...manageableBy(auth, userId),
        id: { gt: query.cursor },
        OR: [{ expiresAt: null }, { expiresAt: { gt: this.clock.now() } }],
      },
      orderBy: { id: 'asc' },
      take: query.limit + 1,
    });
    return toPage(tokens, query, ({ id }) => id, toTokenView);
  }

  async revoke(auth: Auth, userId: string, id: string): Promise<void> {
    requireSelf(auth, userId);
    const { count } = await this.prisma.token.deleteMany({ where: { ...manageableBy(auth, userId), id } });
    if (count === 0) throw notFound('token');
  }

  private async requireAccount(auth: Auth, userId: string): Promise<void> {
    requireSelf(auth, userId);
    if (!(await this.prisma.user.count({ where: { id: userId } }))) throw notFound('user');
  }
}

/** Only a sign-in by password can make a token that outlives it. A launch from an LMS and an API token cannot. */
function allowedExpiry({ token }: Auth, wanted: Date | null): Date | null {
  const isPasswordSignIn = token.kind === 'session' && token.courseId === null;
  if (isPasswordSignIn || token.expiresAt === null) return wanted;
  return wanted && wanted < token.expiresAt ? wanted : token.expiresAt;
}

/** A confined caller sees only the tokens that share the confinement. */
function manageableBy({ token }: Auth, userId: string): Prisma.TokenWhereInput {
  return {
    userId,
    kind: { not: 'setting' },
    courseId: token.courseId ?? undefined,
    passwordId: token.passwordId ?? undefined,
  };
}
