import { Injectable } from '@nestjs/common';
import { entryFor } from '../../gradebook/ledger/entry.js';
import { holdStudent } from '../../gradebook/ledger/hold-student.js';
import { replay } from '../../gradebook/ledger/replay.js';
import { saveEntries } from '../../gradebook/ledger/save-entries.js';
import type { Auth } from '../../identity/access/auth.js';
import { Clock } from '../../infrastructure/clock.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { toPage, type Page, type PageQuery } from '../../infrastructure/http/paging.js';
import { ProblemCache } from '../../variants/problem-cache.js';
import { findWorkedVariants } from '../../variants/worked-variants.js';
import { requireStudent, rulesFor } from '../assignment-access.js';
import { AssignmentJobs } from '../assignment-jobs.js';
import { withFloorsOf } from '../policy/grade.js';
import { readTimeField } from '../read-settings.js';
import { mapExtension } from './extension.mapper.js';
import type { ExtensionInput, ExtensionReply } from './extension.schemas.js';

@Injectable()
export class ExtensionsService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly problems: ProblemCache,
    private readonly jobs: AssignmentJobs,
    private readonly clock: Clock,
  ) {}

  async list(auth: Auth, assignmentId: string, query: PageQuery): Promise<Page<ExtensionReply>> {
    await rulesFor(this.prisma, auth, assignmentId, 'staff');
    const extended = [{ extendedDueAt: { not: null } }, { extraMinutes: { gt: 0 } }, { extraAttempts: { gt: 0 } }];
    const rows = await this.prisma.participation.findMany({
      where: { assignmentId, userId: { gt: query.cursor }, OR: extended },
      include: { user: { select: { name: true } } },
      orderBy: { userId: 'asc' },
      take: query.limit + 1,
    });
    return toPage(
      rows,
      query,
      (row) => row.userId,
      (row) => mapExtension(row.userId, row.user.name, row),
    );
  }

  /** Replaces the student's extension, and scores their attempts again: work that was late may now be on time. */
  async set(auth: Auth, assignmentId: string, userId: string, input: ExtensionInput): Promise<ExtensionReply> {
    const assignment = await rulesFor(this.prisma, auth, assignmentId, 'instructor');
    const { name } = await requireStudent(this.prisma, assignment.courseId, userId);
    const { dueAt = null, extraMinutes = 0, extraAttempts = 0, restartTimer, reason } = input;
    const extendedDueAt = readTimeField('dueAt', dueAt, assignment.timeZone, 'end');
    const extension = { extendedDueAt, extraMinutes, extraAttempts, ...(restartTimer && { startedAt: null }) };
    const now = this.clock.now();

    const terms = await this.prisma.$transaction(async (tx) => {
      const { rules, standing } = await holdStudent(tx, assignment, userId, now);
      await tx.participation.update({ where: { id: standing.id }, data: { ...extension, reviewAt: now } });
      const extended = { ...standing, ...extension };
      const variantsOf = await findWorkedVariants(tx, this.problems, [standing.id]);
      const tallies = withFloorsOf(standing.tallies, replay(rules, extended, variantsOf(standing.id)));
      await saveEntries(tx, [
        entryFor(rules, extended, { tallies }, { cause: 'extension', now, actorId: auth.userId, reason }),
      ]);
      return extended;
    });
    this.jobs.review(assignmentId);
    return mapExtension(userId, name, terms);
  }

  async remove(auth: Auth, assignmentId: string, userId: string): Promise<void> {
    await this.set(auth, assignmentId, userId, {});
  }
}
