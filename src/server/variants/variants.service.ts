import { Injectable } from '@nestjs/common';
import type { Auth } from '../identity/access/auth.js';
import { requireRole } from '../identity/access/course-access.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { EnginePool } from '../infrastructure/engine/engine-pool.js';
import { ApiError } from '../infrastructure/http/api-error.js';
import { Illustrator } from './illustrator.js';
import type { LocaleQuery } from './locale-query.js';
import { VariantAccess } from './variant-access.js';
import { mapKey, mapVariant, seesSolution } from './variant.mapper.js';
import type { KeyReply, SolutionReply, VariantReply } from './variant.schemas.js';

@Injectable()
export class VariantsService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly access: VariantAccess,
    private readonly illustrator: Illustrator,
    private readonly engine: EnginePool,
  ) {}

  async get(auth: Auth, variantId: string, { locale = auth.locale }: LocaleQuery): Promise<VariantReply> {
    const opened = await this.access.open(auth, variantId);
    return mapVariant(opened, await this.illustrator.illustrate(opened.variant, locale), locale);
  }

  async solution(auth: Auth, variantId: string, { locale = auth.locale }: LocaleQuery): Promise<SolutionReply> {
    const opened = await this.access.open(auth, variantId);
    if (!seesSolution(opened)) throw new ApiError(409, 'solution-withheld', 'The solution has not been released.');
    const { problem, drawing } = opened.variant;
    const { html } = await this.engine.run('renderSolution', problem.source, drawing, locale);
    return { html };
  }

  async key(auth: Auth, variantId: string): Promise<KeyReply> {
    const { rules, standing, variant } = await this.access.open(auth, variantId);
    requireRole(auth, rules.courseId, 'staff', 'variant');
    const version = await this.prisma.problemVersion.findUniqueOrThrow({
      where: { id: variant.problemVersionId },
      select: { problemId: true, version: true },
    });
    return { userId: standing.userId, ...version, ...mapKey(variant, auth.locale) };
  }
}
