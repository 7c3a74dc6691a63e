import { Injectable } from '@nestjs/common';
import type { Auth } from '../../identity/access/auth.js';
import { requireRole } from '../../identity/access/course-access.js';
import { LinkIssuer } from '../../identity/links/link-issuer.js';
import type { IssuedLink } from '../../identity/links/links.schemas.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { ApiError } from '../../infrastructure/http/api-error.js';
import { findCourse } from '../find-course.js';
import { findMember, signInOf, withAccount } from './member-rows.js';
import type { Invitations } from './members.schemas.js';

/**
 * An instructor could open these links themselves. That gains them nothing, because the password that a link sets
 * opens only their own course, whatever else the account belongs to now or later.
 */
@Injectable()
export class InvitationsService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly issuer: LinkIssuer,
  ) {}

  async inviteOrReset(auth: Auth, courseId: string, userId: string): Promise<IssuedLink> {
    requireRole(auth, courseId, 'instructor');
    const member = await findMember(this.prisma, courseId, userId);
    const signIn = signInOf(member);
    if (signIn === 'own-account') {
      const detail = 'This person signs in with their own account. Only an administrator can reset its password.';
      throw new ApiError(409, 'own-account', detail);
    }
    return this.issuer.issueOne(auth, member.user, { courseId, isReset: signIn === 'course-password' });
  }

  /** A link for each member who cannot get in yet. */
  async inviteAll(auth: Auth, courseId: string): Promise<Invitations> {
    await findCourse(this.prisma, auth, courseId, 'instructor');
    const members = await this.prisma.membership.findMany({
      where: { courseId, userId: { not: auth.userId } },
      include: withAccount,
      orderBy: { user: { name: 'asc' } },
    });
    const invitees = members.filter((member) => signInOf(member) === 'needs-link').map(({ user }) => user);
    return { items: await this.issuer.issue(auth, invitees, { courseId, isReset: false }) };
  }
}
