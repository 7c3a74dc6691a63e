import { Injectable } from '@nestjs/common';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { ApiError, notFound } from '../../infrastructure/http/api-error.js';
import { toPage, type Page } from '../../infrastructure/http/paging.js';
import { requireAdmin } from '../access/account-access.js';
import type { Auth } from '../access/auth.js';
import { BUILT_IN_ADMINISTRATOR_ID } from '../access/built-in-administrator.js';
import { eraseWork } from './erase-work.js';
import { usersMatching } from './user-search.js';
import { toUserView, type UserBody, type UserChanges, type UserQuery, type UserView } from './users.schemas.js';

const include = { passwords: true };

@Injectable()
export class UsersService {
  constructor(private readonly prisma: PrismaService) {}

  async create(auth: Auth, input: UserBody): Promise<UserView> {
    requireAdmin(auth);
    await this.requireFreeAddress(input.email);
    return toUserView(await this.prisma.user.create({ data: input, include }));
  }

  async list(auth: Auth, query: UserQuery): Promise<Page<UserView>> {
    requireAdmin(auth);
    const users = await this.prisma.user.findMany({
      where: { id: { gt: query.cursor }, ...usersMatching(query.q) },
      include,
      orderBy: { id: 'asc' },
      take: query.limit + 1,
    });
    return toPage(users, query, ({ id }) => id, toUserView);
  }

  async get(auth: Auth, id: string): Promise<UserView> {
    requireAdmin(auth);
    const user = await this.prisma.user.findUnique({ where: { id }, include });
    if (!user) throw notFound('user');
    return toUserView(user);
  }

  async update(auth: Auth, id: string, changes: UserChanges): Promise<UserView> {
    const before = await this.get(auth, id);
    if (id === BUILT_IN_ADMINISTRATOR_ID || changes.isAdmin === false) requireAnotherPerson(auth, id);
    const isReaddressed = changes.email !== undefined && changes.email !== before.email;
    if (isReaddressed) await this.requireFreeAddress(changes.email);

    return this.prisma.$transaction(async (tx) => {
      // Such links went to the wrong address, or came from someone who may no longer vouch for anyone.
      if (isReaddressed) await tx.link.deleteMany({ where: { userId: id } });
      if (before.isAdmin && changes.isAdmin === false) await tx.link.deleteMany({ where: { issuedById: id } });
      return toUserView(await tx.user.update({ where: { id }, data: changes, include }));
    });
  }

  /** What they did as staff stays, without their name. */
  async erase(auth: Auth, id: string): Promise<void> {
    await this.get(auth, id);
    requireAnotherPerson(auth, id);
    await this.prisma.$transaction(async (tx) => {
      // Courses come first, as they do for whoever deletes one or changes its roster.
      await tx.$executeRaw`
        SELECT FROM "Course" WHERE id IN (
          SELECT "courseId" FROM "Membership" WHERE "userId" = ${id}::uuid
          UNION SELECT "courseId" FROM "Participation" p JOIN "Assignment" a ON a.id = p."assignmentId"
          WHERE p."userId" = ${id}::uuid
        ) ORDER BY id FOR NO KEY UPDATE`;
      await eraseWork(tx, id);
      await tx.user.delete({ where: { id } });
    });
  }

  private async requireFreeAddress(email: string | undefined): Promise<void> {
    if (await this.prisma.user.count({ where: { email } })) {
      throw new ApiError(409, 'email-taken', `There is already an account for ${email}.`);
    }
  }
}

/** Keeps administrators from locking everyone out. */
function requireAnotherPerson(auth: Auth, id: string): void {
  if (id === BUILT_IN_ADMINISTRATOR_ID) {
    throw new ApiError(409, 'built-in-user', 'This account stands for VARIGNON_ADMIN_TOKEN and cannot be changed.');
  }
  if (id === auth.userId) throw new ApiError(409, 'own-account', 'Ask another administrator to do this for you.');
}
