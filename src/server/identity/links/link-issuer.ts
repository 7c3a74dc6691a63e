import { Injectable } from '@nestjs/common';
import { Clock } from '../../infrastructure/clock.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { ApiError } from '../../infrastructure/http/api-error.js';
import { Settings } from '../../infrastructure/settings/settings.js';
import type { Auth } from '../access/auth.js';
import { after, DAY_MS } from '../durations.js';
import { newSecret } from '../secrets.js';
import type { IssuedLink } from './links.schemas.js';

const INVITATION_MS = 14 * DAY_MS;
const RESET_MS = DAY_MS;

export interface Invitee {
  id: string;
  name: string;
  email: string | null;
}

interface LinkTerms {
  /** The course that the password will open, or null for the whole account. */
  courseId: string | null;
  isReset: boolean;
}

export function linkExpired(): ApiError {
  return new ApiError(410, 'link-expired', 'This link has been used, replaced or has expired. Ask for a new one.');
}

/** Makes the links that set passwords. Whoever calls it has checked that the caller may pass them on. */
@Injectable()
export class LinkIssuer {
  constructor(
    private readonly prisma: PrismaService,
    private readonly settings: Settings,
    private readonly clock: Clock,
  ) {}

  /** Each link replaces the person's earlier one for the same course. People without an address get none. */
  async issue(auth: Auth, invitees: Invitee[], { courseId, isReset }: LinkTerms): Promise<IssuedLink[]> {
    const expiresAt = after(this.clock.now(), isReset ? RESET_MS : INVITATION_MS);
    const links = invitees.flatMap(({ id, name, email }) => (email ? { userId: id, name, email, ...newSecret() } : []));
    await this.prisma.$transaction([
      this.prisma.link.deleteMany({ where: { courseId, userId: { in: links.map(({ userId }) => userId) } } }),
      this.prisma.link.createMany({
        data: links.map(({ userId, hash }) => ({ hash, userId, courseId, issuedById: auth.userId, expiresAt })),
      }),
    ]);
    // Browsers do not send a fragment, so the secret reaches no access log.
    const url = (secret: string) => `${this.settings.publicUrl}/join#${secret}`;
    return links.map(({ userId, name, email, secret }) => ({ userId, name, email, url: url(secret), expiresAt }));
  }

  async issueOne(auth: Auth, invitee: Invitee, terms: LinkTerms): Promise<IssuedLink> {
    const [link] = await this.issue(auth, [invitee], terms);
    if (!link) throw new ApiError(409, 'no-email', 'This account has no address, so it cannot sign in by password.');
    return link;
  }
}
