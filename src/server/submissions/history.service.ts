import { Injectable } from '@nestjs/common';
import type { Auth } from '../identity/access/auth.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { toPage, type Page } from '../infrastructure/http/paging.js';
import { VariantAccess } from '../variants/variant-access.js';
import { toStoredSubmission } from './stored-submission.js';
import { mapSubmission } from './submission.mapper.js';
import type { HistoryQuery, SubmissionReply } from './submission.schemas.js';

@Injectable()
export class HistoryService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly access: VariantAccess,
  ) {}

  /** Oldest first. */
  async list(auth: Auth, variantId: string, query: HistoryQuery): Promise<Page<SubmissionReply>> {
    const { rules, standing, seesMarks } = await this.access.open(auth, variantId);
    const rows = await this.prisma.submission.findMany({
      where: { variantId },
      orderBy: { attempt: 'asc' },
      take: query.limit + 1,
      ...(query.cursor && { cursor: { id: query.cursor }, skip: 1 }),
    });
    const audience = { locale: query.locale ?? auth.locale, seesMarks };
    return toPage(
      rows,
      query,
      (row) => row.id,
      (row) => mapSubmission(toStoredSubmission(row), rules, standing, audience),
    );
  }
}
