import { Injectable } from '@nestjs/common';
import { requireAdmin } from '../../identity/access/account-access.js';
import type { Auth } from '../../identity/access/auth.js';
import { after, DAY_MS } from '../../identity/durations.js';
import { hashSecret, newSecret } from '../../identity/secrets.js';
import { Clock } from '../../infrastructure/clock.js';
import type { LtiInvitation } from '../../infrastructure/database/generated/client.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { notFound } from '../../infrastructure/http/api-error.js';
import { toPage, type Page, type PageQuery } from '../../infrastructure/http/paging.js';
import { Settings } from '../../infrastructure/settings/settings.js';
import { LaunchFault } from '../pages/launch-fault.js';
import type { InvitationBody, InvitationView, NewInvitation } from './registration.schemas.js';

const INVITATION_MS = 7 * DAY_MS;

/** One-time addresses, each of which lets one LMS register itself. */
@Injectable()
export class LmsInvitationsService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly settings: Settings,
    private readonly clock: Clock,
  ) {}

  async create(auth: Auth, { name }: InvitationBody): Promise<NewInvitation> {
    requireAdmin(auth);
    const { secret, hash } = newSecret();
    const data = { hash, name, expiresAt: after(this.clock.now(), INVITATION_MS) };
    const url = `${this.settings.publicUrl}/lti/register?invitation=${secret}`;
    return { ...toView(await this.prisma.ltiInvitation.create({ data })), url };
  }

  async list(auth: Auth, query: PageQuery): Promise<Page<InvitationView>> {
    requireAdmin(auth);
    const rows = await this.prisma.ltiInvitation.findMany({
      where: { id: { gt: query.cursor }, expiresAt: { gt: this.clock.now() } },
      orderBy: { id: 'asc' },
      take: query.limit + 1,
    });
    return toPage(rows, query, ({ id }) => id, toView);
  }

  async revoke(auth: Auth, id: string): Promise<void> {
    requireAdmin(auth);
    if ((await this.prisma.ltiInvitation.deleteMany({ where: { id } })).count === 0) throw notFound('invitation');
  }

  /** It is taken before the work, so that two cannot share it, and put back if the work fails. */
  async spendOn(secret: string, work: (invitation: LtiInvitation) => Promise<void>): Promise<void> {
    const [invitation] = await this.prisma.$queryRaw<LtiInvitation[]>`
      DELETE FROM "LtiInvitation" WHERE hash = ${hashSecret(secret)} AND "expiresAt" > ${this.clock.now()} RETURNING *`;
    if (!invitation) {
      const remedy = 'Make another in Varignon, under Administration, LMS.';
      throw new LaunchFault('bad-invitation', `The invitation is missing, expired or already used. ${remedy}`);
    }
    try {
      await work(invitation);
    } catch (error) {
      await this.prisma.ltiInvitation.create({ data: invitation });
      throw error;
    }
  }
}

function toView({ id, name, expiresAt }: LtiInvitation): InvitationView {
  return { id, name, expiresAt };
}
