import { Injectable } from '@nestjs/common';
import { rulesFor } from '../assignments/assignment-access.js';
import type { Auth } from '../identity/access/auth.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { toPage, type Page } from '../infrastructure/http/paging.js';
import type { AuditQuery, GradeChangeReply } from './gradebook.schemas.js';

@Injectable()
export class AuditService {
  constructor(private readonly prisma: PrismaService) {}

  /** Newest first. */
  async list(auth: Auth, assignmentId: string, query: AuditQuery): Promise<Page<GradeChangeReply>> {
    await rulesFor(this.prisma, auth, assignmentId, 'staff');
    const rows = await this.prisma.gradeChange.findMany({
      where: { participation: { assignmentId, userId: query.userId }, id: { lt: query.cursor } },
      include: { participation: { select: { userId: true } } },
      orderBy: { id: 'desc' },
      take: query.limit + 1,
    });
    const people = await this.prisma.user.findMany({
      where: {
        id: { in: rows.flatMap(({ actorId, participation }) => [participation.userId, ...(actorId ? [actorId] : [])]) },
      },
      select: { id: true, name: true },
    });
    const names = new Map<string | null, string>(people.map(({ id, name }) => [id, name]));
    return toPage(
      rows,
      query,
      (row) => row.id,
      (row) => {
        const { id, cause, before, after, itemId, actorId, reason, createdAt } = row;
        const { userId } = row.participation;
        const who = { userId, name: names.get(userId) ?? '', actorId, actorName: names.get(actorId) ?? null };
        return { id, ...who, cause, before, after, itemId, reason, createdAt };
      },
    );
  }
}
