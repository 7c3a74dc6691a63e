import { Injectable, type StreamableFile } from '@nestjs/common';
import { AssignmentJobs } from '../assignments/assignment-jobs.js';
import type { Rules } from '../assignments/rules.js';
import { ownStanding } from '../assignments/sitting/own-standing.js';
import type { Standing } from '../gradebook/ledger/standing.js';
import type { Auth } from '../identity/access/auth.js';
import { Clock } from '../infrastructure/clock.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { ApiError, notFound } from '../infrastructure/http/api-error.js';
import { timeRefusal } from '../submissions/refusals.js';
import type { LocaleQuery } from './locale-query.js';
import { requireProblemsShown } from './variant-access.js';
import type { PendingReply } from './variant.schemas.js';
import { VariantsService } from './variants.service.js';

const PENDING: PendingReply = { status: 'pending' };
const MOST_ROUNDS = 500;

/** A student's way from an item to their variant of it. */
@Injectable()
export class OwnVariantService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly variants: VariantsService,
    private readonly jobs: AssignmentJobs,
    private readonly clock: Clock,
  ) {}

  async get(auth: Auth, itemId: string, query: LocaleQuery): Promise<StreamableFile | PendingReply> {
    const { rules, standing } = await this.enter(auth, itemId);
    const where = { itemId, participationId: standing.id };
    const current = await this.prisma.variant.findFirst({
      where: { ...where, isReplaced: false },
      select: { id: true },
    });
    if (current) return this.variants.get(auth, current.id, query);

    if (await this.prisma.variantFailure.count({ where })) {
      throw new ApiError(409, 'variant-failed', 'This problem could not be prepared. Your instructor can see why.');
    }
    await this.prisma.participation.updateMany({ where: { id: standing.id, isDealt: true }, data: { isDealt: false } });
    this.jobs.deal(rules.id);
    return PENDING;
  }

  async renew(auth: Auth, itemId: string): Promise<PendingReply> {
    const { rules, standing } = await this.enter(auth, itemId);
    if (rules.mode !== 'practice') throw new ApiError(409, 'not-practice', 'Only practice gives new variants.');
    const refusal = timeRefusal(rules, standing, this.clock.now());
    if (refusal) throw refusal;

    const where = { itemId, participationId: standing.id };
    if ((await this.prisma.variant.count({ where })) >= MOST_ROUNDS) {
      throw new ApiError(409, 'variants-exhausted', `A student may have ${MOST_ROUNDS} variants of one problem.`);
    }
    await this.prisma.$transaction([
      this.prisma.participation.update({
        where: { id: standing.id },
        data: { isDealt: false, revision: { increment: 1 } },
      }),
      this.prisma.variant.updateMany({ where: { ...where, isReplaced: false }, data: { isReplaced: true } }),
    ]);
    this.jobs.deal(rules.id);
    return PENDING;
  }

  private async enter(auth: Auth, itemId: string): Promise<{ rules: Rules; standing: Standing }> {
    const item = await this.prisma.item.findUnique({ where: { id: itemId }, select: { assignmentId: true } });
    if (!item) throw notFound('assignment');
    const now = this.clock.now();
    const own = await ownStanding(this.prisma, auth, item.assignmentId, now);
    requireProblemsShown(own.rules, own.standing, now);
    return own;
  }
}
