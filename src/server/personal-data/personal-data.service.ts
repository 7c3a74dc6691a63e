import { Injectable } from '@nestjs/common';
import { findMember } from '../courses/members/member-rows.js';
import { PersonalWorkService } from '../gradebook/personal-work.js';
import { requireSelf } from '../identity/access/account-access.js';
import { isConfined, type Auth } from '../identity/access/auth.js';
import { requireRole } from '../identity/access/course-access.js';
import { toTokenView } from '../identity/tokens/tokens.schemas.js';
import { Clock } from '../infrastructure/clock.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { notFound } from '../infrastructure/http/api-error.js';
import { disclosuresOf } from './disclosures.js';
import type { PersonalData } from './personal-data.schemas.js';

@Injectable()
export class PersonalDataService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly work: PersonalWorkService,
    private readonly clock: Clock,
  ) {}

  exportAccount(auth: Auth, userId: string): Promise<PersonalData> {
    requireSelf(auth, userId);
    return this.gather(userId, auth.locale, isConfined(auth.token) ? [...auth.roles.keys()] : undefined);
  }

  async exportMember(auth: Auth, courseId: string, userId: string): Promise<PersonalData> {
    requireRole(auth, courseId, 'instructor');
    await findMember(this.prisma, courseId, userId);
    return this.gather(userId, auth.locale, [courseId]);
  }

  /** With `courseIds`, nothing in the result shows what else the account belongs to. */
  private async gather(id: string, readersLocale: string, courseIds?: string[]): Promise<PersonalData> {
    const user = await this.prisma.user.findUnique({
      where: { id },
      include: {
        memberships: {
          where: { courseId: { in: courseIds } },
          omit: { courseId: true, userId: true, passwordId: true },
          include: { course: { select: { id: true, name: true } } },
          orderBy: { courseId: 'asc' },
        },
        tokens: { orderBy: { id: 'asc' } },
        ltiIdentities: { select: { issuer: true, subject: true } },
      },
    });
    if (!user) throw notFound('user');
    const { email, name, locale, createdAt, memberships } = user;
    return {
      exportedAt: this.clock.now(),
      user: { id, email, name, locale, createdAt },
      memberships,
      tokens: courseIds ? [] : user.tokens.map(toTokenView),
      lmsIdentities: courseIds ? [] : user.ltiIdentities,
      ...(await disclosuresOf(this.prisma, id, courseIds)),
      work: await this.work.exportFor(id, courseIds, locale ?? readersLocale),
    };
  }
}
