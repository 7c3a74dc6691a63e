import { Injectable } from '@nestjs/common';
import type { IncomingHttpHeaders } from 'node:http';
import { Clock } from '../../infrastructure/clock.js';
import type { Role } from '../../infrastructure/database/generated/client.js';
import { DatabasePool } from '../../infrastructure/database/pool.js';
import { ApiError } from '../../infrastructure/http/api-error.js';
import { Settings } from '../../infrastructure/settings/settings.js';
import { hashSecret } from '../secrets.js';
import { preferredLocale } from './accept-language.js';
import { isConfined, type Auth } from './auth.js';
import { SETTING_HASH } from './built-in-administrator.js';
import { fromLiveToken, TOKEN_REACHES_MEMBERSHIP } from './caller-sql.js';

/** What a request says of its sender, none of it checked yet. */
export interface Bearer {
  hash: string;
  /** The browser's. */
  locale: string;
}

type TokenRow = Auth['token'] & {
  userId: string;
  isAdmin: boolean;
  canCreateCourses: boolean;
  locale: string | null;
  roles: Record<string, Role> | null;
};

const FIND_TOKEN = `SELECT t.id, t.kind, t."expiresAt", t."courseId", t."passwordId", t."authoringOnly",
    t."userId", u."isAdmin", u."canCreateCourses", u.locale,
    (SELECT json_object_agg(m."courseId", m.role) FROM "Membership" m WHERE ${TOKEN_REACHES_MEMBERSHIP}) AS roles
  ${fromLiveToken({ hash: '$1', now: '$2' })}`;

/** Nothing is cached, so a revoked token or a changed role holds at once in every process. */
@Injectable()
export class Authenticator {
  private readonly adminTokenHash?: string;

  constructor(
    private readonly pool: DatabasePool,
    private readonly clock: Clock,
    { adminToken }: Settings,
  ) {
    this.adminTokenHash = adminToken && hashSecret(adminToken);
  }

  readBearer(headers: IncomingHttpHeaders): Bearer {
    const token = /^bearer +(\S.*)$/i.exec(headers.authorization ?? '')?.[1];
    if (!token) throw new ApiError(401, 'unauthenticated', 'Send a token in the header Authorization: Bearer TOKEN.');
    // Hashes are compared, so the time that this takes says nothing of the token.
    const hash = hashSecret(token);
    return {
      hash: hash === this.adminTokenHash ? SETTING_HASH : hash,
      locale: preferredLocale(headers['accept-language']),
    };
  }

  async authenticate(bearer: Bearer): Promise<Auth> {
    const values = [bearer.hash, this.clock.now()];
    const [row] = await this.pool.runPrepared<TokenRow>('find-token', FIND_TOKEN, values);
    if (!row) throw new ApiError(401, 'unauthenticated', 'The token is unknown, expired or revoked. Sign in again.');
    return toAuth(row, bearer);
  }
}

function toAuth({ userId, isAdmin, canCreateCourses, locale, roles, ...token }: TokenRow, bearer: Bearer): Auth {
  const wholeAccount = !isConfined(token);
  const teaches = token.courseId === null && Object.values(roles ?? {}).includes('instructor');
  return {
    userId,
    isAdmin: wholeAccount && isAdmin,
    canCreateCourses: teaches || (wholeAccount && (isAdmin || canCreateCourses)),
    locale: locale ?? bearer.locale,
    roles: new Map(Object.entries(roles ?? {})),
    token,
  };
}
