import { Injectable } from '@nestjs/common';
import type { Auth } from '../../identity/access/auth.js';
import { forbidden, requireRole } from '../../identity/access/course-access.js';
import { eraseWork } from '../../identity/users/erase-work.js';
import { usersMatching } from '../../identity/users/user-search.js';
import type { Prisma } from '../../infrastructure/database/generated/client.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { notFound } from '../../infrastructure/http/api-error.js';
import { toPage, type Page } from '../../infrastructure/http/paging.js';
import { findCourse } from '../find-course.js';
import { enrol } from './enrol.js';
import { findMember, toMemberView, withAccount } from './member-rows.js';
import type { MemberBody, MemberChanges, MemberQuery, MemberRemoval, MemberView } from './members.schemas.js';
import { RosterChanges } from './roster-changes.js';

@Injectable()
export class MembersService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly roster: RosterChanges,
  ) {}

  async add(auth: Auth, courseId: string, input: MemberBody): Promise<MemberView> {
    await findCourse(this.prisma, auth, courseId, 'instructor');
    return this.roster.apply(courseId, async (tx) => {
      await enrol(tx, courseId, [input]);
      const where = { courseId, user: { email: input.email } };
      return toMemberView(await tx.membership.findFirstOrThrow({ where, include: withAccount }));
    });
  }

  async list(auth: Auth, courseId: string, query: MemberQuery): Promise<Page<MemberView>> {
    await findCourse(this.prisma, auth, courseId, 'staff');
    const members = await this.prisma.membership.findMany({
      where: { courseId, userId: { gt: query.cursor }, role: query.role, user: usersMatching(query.q) },
      include: withAccount,
      orderBy: { userId: 'asc' },
      take: query.limit + 1,
    });
    return toPage(members, query, ({ userId }) => userId, toMemberView);
  }

  async get(auth: Auth, courseId: string, userId: string): Promise<MemberView> {
    requireRole(auth, courseId, 'staff');
    return toMemberView(await findMember(this.prisma, courseId, userId));
  }

  async update(auth: Auth, courseId: string, userId: string, { name, ...data }: MemberChanges): Promise<MemberView> {
    requireRole(auth, courseId, 'instructor');
    return await this.roster.apply(courseId, async (tx) => {
      const { user } = await findMember(tx, courseId, userId);
      if (name !== undefined && name !== user.name) {
        const { count } = await tx.user.updateMany({ where: { id: userId, ...knownOnlyTo(courseId) }, data: { name } });
        if (count === 0) throw forbidden('This account is used beyond this course. Ask an administrator to rename it.');
      }
      const where = { courseId_userId: { courseId, userId } };
      return toMemberView(await tx.membership.update({ where, data, include: withAccount }));
    });
  }

  /** Their work stays unless it is erased, and is theirs again if they come back. */
  async remove(auth: Auth, courseId: string, userId: string, { erase }: MemberRemoval): Promise<void> {
    requireRole(auth, courseId, 'instructor');
    await this.roster.apply(courseId, async (tx) => {
      const { count } = await tx.membership.deleteMany({ where: { courseId, userId } });
      // Someone who left earlier may still have work to erase.
      const hadWork = erase && (await eraseWork(tx, userId, courseId));
      if (count === 0 && !hadWork) throw notFound('member');
      if (erase) await tx.user.deleteMany({ where: { id: userId, ...knownOnlyTo(courseId) } });
    });
  }
}

/** Accounts that nothing outside the course depends on, which its instructors may therefore rename or erase. */
function knownOnlyTo(courseId: string): Prisma.UserWhereInput {
  return {
    isAdmin: false,
    canCreateCourses: false,
    passwords: { none: { verified: true } },
    links: { none: { courseId: null } },
    memberships: { every: { courseId } },
    participations: { every: { assignment: { courseId } } },
  };
}
