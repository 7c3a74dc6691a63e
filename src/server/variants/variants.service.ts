import { Injectable, type StreamableFile } from '@nestjs/common';
import type { Auth } from '../identity/access/auth.js';
import { requireRole } from '../identity/access/course-access.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { EnginePool } from '../infrastructure/engine/engine-pool.js';
import { ApiError } from '../infrastructure/http/api-error.js';
import { joinJson } from '../infrastructure/http/encoded-json.js';
import { Illustrator } from './illustrator.js';
import type { LocaleQuery } from './locale-query.js';
import { VariantAccess } from './variant-access.js';
import { VariantEngine } from './variant-engine.js';
import { hintsSeen, mapVariant, seesSolution } from './variant.mapper.js';
import type { KeyReply, SolutionReply } from './variant.schemas.js';

@Injectable()
export class VariantsService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly access: VariantAccess,
    private readonly illustrator: Illustrator,
    private readonly engine: VariantEngine,
    private readonly pool: EnginePool,
  ) {}

  /** A `VariantReply`. */
  async get(auth: Auth, variantId: string, { locale = auth.locale }: LocaleQuery): Promise<StreamableFile> {
    const opened = await this.access.open(auth, variantId);
    const [page, illustration] = await Promise.all([
      this.engine.page(opened.variant, locale, hintsSeen(opened)),
      this.illustrator.illustrate(opened.variant, locale),
    ]);
    return joinJson(mapVariant(opened, illustration), page);
  }

  async solution(auth: Auth, variantId: string, { locale = auth.locale }: LocaleQuery): Promise<SolutionReply> {
    const opened = await this.access.open(auth, variantId);
    if (!seesSolution(opened)) throw new ApiError(409, 'solution-withheld', 'The solution has not been released.');
    const { edition, drawing } = opened.variant;
    const { html } = await this.pool.run('renderSolution', edition.source, drawing, locale);
    return { html };
  }

  async key(auth: Auth, variantId: string): Promise<KeyReply> {
    const { rules, standing, variant } = await this.access.open(auth, variantId);
    requireRole(auth, rules.courseId, 'staff', 'variant');
    const version = await this.prisma.problemVersion.findUniqueOrThrow({
      where: { id: variant.problemVersionId },
      select: { problemId: true, version: true },
    });
    const { seed, parameters } = variant.drawing;
    const answers = await this.engine.key(variant, auth.locale);
    return { userId: standing.userId, ...version, seed, parameters, answers };
  }
}
