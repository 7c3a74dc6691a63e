import { Injectable } from '@nestjs/common';
import { requireStudent, rulesFor } from '../assignments/assignment-access.js';
import { mapExtension } from '../assignments/extensions/extension.mapper.js';
import { findStanding } from '../assignments/participations.js';
import { TOTAL } from '../assignments/policy/grade.js';
import { mapSitting } from '../assignments/sitting/sitting.mapper.js';
import type { Auth } from '../identity/access/auth.js';
import { Clock } from '../infrastructure/clock.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { invalid } from '../infrastructure/http/api-error.js';
import type { LocaleQuery } from '../variants/locale-query.js';
import { ProblemCache } from '../variants/problem-cache.js';
import { findDealtVariants } from '../variants/worked-variants.js';
import type { OverrideInput, StudentWorkReply } from './gradebook.schemas.js';
import { entryFor } from './ledger/entry.js';
import { holdStudent } from './ledger/hold-student.js';
import { saveEntries } from './ledger/save-entries.js';
import { UNTOUCHED } from './ledger/standing.js';

/** One student's work on one assignment, as staff see it and correct it. */
@Injectable()
export class StudentWorkService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly problems: ProblemCache,
    private readonly clock: Clock,
  ) {}

  async get(
    auth: Auth,
    assignmentId: string,
    userId: string,
    { locale = auth.locale }: LocaleQuery,
  ): Promise<StudentWorkReply> {
    const rules = await rulesFor(this.prisma, auth, assignmentId, 'staff');
    const { name } = await requireStudent(this.prisma, rules.courseId, userId);
    const standing = await findStanding(this.prisma, assignmentId, userId);
    const variants = standing ? await findDealtVariants(this.prisma, this.problems, standing.id) : [];
    const position = standing ?? UNTOUCHED;
    const sitting = mapSitting(rules, position, variants, { now: this.clock.now(), locale, seesMarks: true });
    const items = sitting.items.map((item) => ({
      ...item,
      override: position.overrides[item.id] ?? null,
      variantIds: variants.filter(({ itemId }) => itemId === item.id).map(({ id }) => id),
    }));
    const extension = mapExtension(userId, name, position);
    return { ...sitting, userId, name, extension, override: position.overrides[TOTAL] ?? null, items };
  }

  /** The points stand, whatever is submitted or regraded, until the override is removed. */
  async override(
    auth: Auth,
    assignmentId: string,
    userId: string,
    { itemId, points, reason }: OverrideInput,
  ): Promise<StudentWorkReply> {
    const assignment = await rulesFor(this.prisma, auth, assignmentId, 'instructor');
    await requireStudent(this.prisma, assignment.courseId, userId);
    if (itemId && !assignment.items.some(({ id }) => id === itemId)) {
      throw invalid([{ path: 'itemId', message: 'There is no such item in this assignment' }]);
    }
    const now = this.clock.now();
    await this.prisma.$transaction(async (tx) => {
      const { rules, standing } = await holdStudent(tx, assignment, userId, now);
      const overrides = { ...standing.overrides };
      if (points === null) delete overrides[itemId ?? TOTAL];
      else overrides[itemId ?? TOTAL] = { points, reason };
      const occasion = { cause: 'override', now, itemId, actorId: auth.userId, reason } as const;
      await saveEntries(tx, [entryFor(rules, standing, { overrides }, occasion)]);
    });
    return this.get(auth, assignmentId, userId, {});
  }
}
