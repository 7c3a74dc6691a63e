import { Injectable } from '@nestjs/common';
import { requireParticipant } from '../assignments/assignment-access.js';
import type { Rules } from '../assignments/rules.js';
import type { Standing } from '../gradebook/ledger/standing.js';
import { Authenticator, type Bearer } from '../identity/access/authenticator.js';
import { isStaff, requireOwner, type Owned } from '../identity/access/course-access.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { notFound } from '../infrastructure/http/api-error.js';
import type { DealtVariant } from '../variants/dealt-variant.js';
import { ProblemCache } from '../variants/problem-cache.js';
import { RulesCache } from './rules-cache.js';
import { SubmissionStore } from './submission-store.js';

export interface Asked {
  readonly variantId: string;
  readonly idempotencyKey?: string | null;
  readonly locale?: string;
}

/** A variant, with all that decides what may be done with it. */
export interface Worksheet {
  readonly rules: Rules;
  readonly standing: Standing;
  readonly variant: DealtVariant;
  readonly isOwn: boolean;
  readonly locale: string;
  /** The submission that the Idempotency-Key already made. */
  readonly repeatedId: string | null;
}

/** The way in for what students send many times a minute: one shared statement finds the caller and their work. */
@Injectable()
export class Worksheets {
  constructor(
    private readonly store: SubmissionStore,
    private readonly rules: RulesCache,
    private readonly problems: ProblemCache,
    private readonly prisma: PrismaService,
    private readonly authenticator: Authenticator,
  ) {}

  async open(bearer: Bearer, asked: Asked, permission: 'owner' | 'owner-or-staff'): Promise<Worksheet> {
    const { variantId, idempotencyKey = null } = asked;
    const found = await this.store.find({ variantId, idempotencyKey, tokenHash: bearer.hash });
    if (!found) return this.refuse(bearer);
    const { caller, standing, repeatedId } = found;
    const rules = await this.rules.get(found.assignment);

    const isOwn = caller.userId === standing.userId;
    const mayLook = permission === 'owner-or-staff' && isStaff(caller.role);
    if (!caller.role || !(isOwn || mayLook)) {
      return this.refuse(bearer, { courseId: rules.courseId, userId: standing.userId });
    }
    if (isOwn) requireParticipant(caller.role, rules, standing);

    const variant = await this.problems.variant(this.prisma, found.variant);
    return { rules, standing, variant, isOwn, repeatedId, locale: asked.locale ?? caller.locale ?? bearer.locale };
  }

  /** Only a refused request pays for finding out which refusal it gets. */
  private async refuse(bearer: Bearer, owned?: Owned): Promise<never> {
    const auth = await this.authenticator.authenticate(bearer);
    if (owned) requireOwner(auth, owned, 'variant');
    throw notFound('variant');
  }
}
