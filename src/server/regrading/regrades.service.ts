import { Injectable } from '@nestjs/common';
import { isDeepStrictEqual } from 'node:util';
import { rulesFor } from '../assignments/assignment-access.js';
import { AssignmentJobs } from '../assignments/assignment-jobs.js';
import { findItems, findLatestVersions, pinTo } from '../assignments/items.js';
import { dealAgain } from '../assignments/participations.js';
import { lockRules, reviseRules, type Db, type Rules } from '../assignments/rules.js';
import type { Auth } from '../identity/access/auth.js';
import { requireRole } from '../identity/access/course-access.js';
import { Clock } from '../infrastructure/clock.js';
import type { Prisma, Regrade } from '../infrastructure/database/generated/client.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { ApiError, notFound } from '../infrastructure/http/api-error.js';
import { toPage, type Page, type PageQuery } from '../infrastructure/http/paging.js';
import { Jobs } from '../infrastructure/queue/jobs.js';
import { regradeQueue } from './regrade-queue.js';
import type { ApplyInput, EffectReply, RegradeReply, RegradeSummary } from './regrade.schemas.js';

/** A regrade is first a preview, which changes nothing. Applying it is a second, separate act. */
@Injectable()
export class RegradesService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly jobs: Jobs,
    private readonly assignmentJobs: AssignmentJobs,
    private readonly clock: Clock,
  ) {}

  async preview(auth: Auth, assignmentId: string): Promise<RegradeReply> {
    const rules = await rulesFor(this.prisma, auth, assignmentId, 'instructor');
    const { id } = await this.prisma.regrade.create({
      data: {
        assignmentId,
        assignmentRevision: rules.revision,
        problemVersionIds: await latestVersionIds(this.prisma, rules),
        total: await countStudents(this.prisma, assignmentId),
      },
    });
    this.jobs.enqueue(regradeQueue, { regradeId: id }, { key: id });
    return this.get(auth, id);
  }

  /** Asking twice applies it once. */
  async apply(auth: Auth, id: string, { neverLower, reason }: ApplyInput): Promise<RegradeReply> {
    const { assignmentId } = await this.find(auth, id, 'instructor');
    await this.prisma.$transaction(async (tx) => {
      const rules = await lockRules(tx, assignmentId);
      const regrade = await tx.regrade.findUniqueOrThrow({ where: { id } });
      if (regrade.state === 'applying' || regrade.state === 'applied') return;
      await requireApplicable(tx, regrade, rules);

      await reviseRules(tx, rules, { rulesChanged: false }, this.clock.now());
      await pinTo(tx, assignmentId, regrade.problemVersionIds);
      await dealAgain(tx, assignmentId);
      const progress = { done: 0, cursor: null, total: await countStudents(tx, assignmentId) };
      await tx.regrade.update({
        where: { id },
        data: { state: 'applying', neverLower, reason, actorId: auth.userId, ...progress },
      });
    });
    this.jobs.enqueue(regradeQueue, { regradeId: id }, { key: id });
    this.assignmentJobs.deal(assignmentId);
    return this.get(auth, id);
  }

  async get(auth: Auth, id: string): Promise<RegradeReply> {
    const regrade = await this.find(auth, id, 'staff');
    const effects = this.prisma.regradeEffect;
    const count = (where: Prisma.RegradeEffectWhereInput): Promise<number> =>
      effects.count({ where: { regradeId: id, ...where } });
    const outcome = regrade.neverLower ? effects.fields.afterNeverLower : effects.fields.after;
    const [gaining, losing, failing] = await Promise.all([
      count({ before: { lt: outcome } }),
      count({ before: { gt: outcome } }),
      count({ failure: { not: null } }),
    ]);
    return { ...mapRegrade(regrade), gaining, losing, failing };
  }

  /** Newest first. */
  async list(auth: Auth, assignmentId: string, query: PageQuery): Promise<Page<RegradeSummary>> {
    await rulesFor(this.prisma, auth, assignmentId, 'staff');
    const rows = await this.prisma.regrade.findMany({
      where: { assignmentId, id: { lt: query.cursor } },
      orderBy: { id: 'desc' },
      take: query.limit + 1,
    });
    return toPage(rows, query, (row) => row.id, mapRegrade);
  }

  async effects(auth: Auth, id: string, query: PageQuery): Promise<Page<EffectReply>> {
    await this.find(auth, id, 'staff');
    const rows = await this.prisma.regradeEffect.findMany({
      where: { regradeId: id, participationId: { gt: query.cursor } },
      include: { participation: { select: { user: { select: { id: true, name: true } } } } },
      orderBy: { participationId: 'asc' },
      take: query.limit + 1,
    });
    return toPage(
      rows,
      query,
      (row) => row.participationId,
      ({ participation: { user }, before, after, afterNeverLower, failure }) => {
        return { userId: user.id, name: user.name, before, after, afterNeverLower, failure };
      },
    );
  }

  private async find(auth: Auth, id: string, role: 'staff' | 'instructor'): Promise<Regrade> {
    const regrade = await this.prisma.regrade.findUnique({
      where: { id },
      include: { assignment: { select: { courseId: true } } },
    });
    if (!regrade) throw notFound('regrade');
    requireRole(auth, regrade.assignment.courseId, role, 'regrade');
    return regrade;
  }
}

async function requireApplicable(tx: Db, regrade: Regrade, rules: Rules): Promise<void> {
  if (regrade.state === 'previewing') throw new ApiError(409, 'preview-unfinished', 'The preview has not finished.');
  if (await tx.regrade.count({ where: { assignmentId: rules.id, state: 'applying' } })) {
    throw new ApiError(409, 'regrade-running', 'Another regrade of this assignment is being applied.');
  }
  const hasSameProblems = isDeepStrictEqual(regrade.problemVersionIds, await latestVersionIds(tx, rules));
  if (regrade.assignmentRevision !== rules.revision || !hasSameProblems) {
    throw new ApiError(
      409,
      'preview-stale',
      'The assignment or a problem has changed since this preview. Make a new one.',
    );
  }
}

async function latestVersionIds(db: Db, { id, courseId }: Rules): Promise<string[]> {
  const problemIds = (await findItems(db, id)).flatMap((item) => item.problemIds);
  return (await findLatestVersions(db, courseId, problemIds)).map((version) => version.id);
}

function countStudents(db: Db, assignmentId: string): Promise<number> {
  return db.participation.count({ where: { assignmentId, isTrial: false } });
}

function mapRegrade({ id, assignmentId, state, total, done, neverLower, reason, createdAt }: Regrade): RegradeSummary {
  return { id, assignmentId, state, total: Math.max(total, done), done, neverLower, reason, createdAt };
}
