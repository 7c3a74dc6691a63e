import { Injectable } from '@nestjs/common';
import type { Db } from '../../assignments/rules.js';
import { requireAdmin } from '../../identity/access/account-access.js';
import type { Auth } from '../../identity/access/auth.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { ApiError, notFound } from '../../infrastructure/http/api-error.js';
import { toPage, type Page, type PageQuery } from '../../infrastructure/http/paging.js';
import { Settings } from '../../infrastructure/settings/settings.js';
import { requireCallable } from '../../outgoing/delivery.schemas.js';
import { toPlatformView, type PlatformBody, type PlatformChanges, type PlatformView } from './registration.schemas.js';

const include = {
  deployments: { include: { _count: { select: { contexts: true } } }, orderBy: { lmsId: 'asc' } },
} as const;

/** Registrations, as an administrator makes and edits them by hand. */
@Injectable()
export class PlatformsService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly settings: Settings,
  ) {}

  async create(auth: Auth, { deploymentIds, name, ...fields }: PlatformBody): Promise<PlatformView> {
    requireAdmin(auth);
    await this.check(fields);
    const { id } = await this.prisma.$transaction(async (tx) => {
      const platform = await tx.ltiPlatform.create({ data: { ...fields, name: name ?? defaultName(fields.issuer) } });
      await approve(tx, platform.id, deploymentIds);
      return platform;
    });
    return this.get(auth, id);
  }

  async list(auth: Auth, query: PageQuery): Promise<Page<PlatformView>> {
    requireAdmin(auth);
    const rows = await this.prisma.ltiPlatform.findMany({
      where: { id: { gt: query.cursor } },
      include,
      orderBy: { id: 'asc' },
      take: query.limit + 1,
    });
    return toPage(rows, query, ({ id }) => id, toPlatformView);
  }

  async get(auth: Auth, id: string): Promise<PlatformView> {
    requireAdmin(auth);
    const row = await this.prisma.ltiPlatform.findUnique({ where: { id }, include });
    if (!row) throw notFound('platform');
    return toPlatformView(row);
  }

  async update(auth: Auth, id: string, { deploymentIds, ...data }: PlatformChanges): Promise<PlatformView> {
    const { issuer, clientId } = await this.get(auth, id);
    await this.check({ issuer, clientId, ...data }, id);
    await this.prisma.$transaction(async (tx) => {
      await tx.ltiPlatform.update({ where: { id }, data });
      if (!deploymentIds) return;
      // One that has courses is kept unapproved, so that a slip here can be undone.
      const dropped = { platformId: id, isApproved: true, lmsId: { notIn: deploymentIds } };
      await tx.ltiDeployment.deleteMany({ where: { ...dropped, contexts: { none: {} } } });
      await tx.ltiDeployment.updateMany({ where: dropped, data: { isApproved: false } });
      await approve(tx, id, deploymentIds);
    });
    return this.get(auth, id);
  }

  /** Its courses stay, with their people and work, but are no longer tied to the LMS. */
  async delete(auth: Auth, id: string): Promise<void> {
    await this.get(auth, id);
    await this.prisma.ltiPlatform.delete({ where: { id } });
  }

  private async check(fields: PlatformChanges & Pick<PlatformBody, 'issuer' | 'clientId'>, id?: string): Promise<void> {
    const { issuer, clientId, tokenUrl, jwksUrl } = fields;
    requireCallable({ tokenUrl, jwksUrl }, this.settings.allowedHosts);
    if (await this.prisma.ltiPlatform.count({ where: { issuer, clientId, id: { not: id } } })) {
      throw new ApiError(409, 'already-registered', `${issuer} is already registered with the client id ${clientId}.`);
    }
  }
}

export function defaultName(issuer: string): string {
  return URL.parse(issuer)?.host || issuer;
}

export async function approve(tx: Db, platformId: string, lmsIds: string[]): Promise<void> {
  if (lmsIds.length === 0) return;
  const data = lmsIds.map((lmsId) => ({ platformId, lmsId, isApproved: true }));
  await tx.ltiDeployment.createMany({ data, skipDuplicates: true });
  await tx.ltiDeployment.updateMany({ where: { platformId, lmsId: { in: lmsIds } }, data: { isApproved: true } });
  await tx.ltiPlatform.update({ where: { id: platformId }, data: { awaitsFirstDeployment: false } });
}
