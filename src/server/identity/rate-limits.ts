import { Injectable } from '@nestjs/common';
import { Clock } from '../infrastructure/clock.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { ApiError } from '../infrastructure/http/api-error.js';
import { after } from './durations.js';
import { hashSecret } from './secrets.js';

export interface Limit {
  name: string;
  max: number;
  windowMs: number;
}

/** Fixed windows, counted in PostgreSQL so that every process shares them. */
@Injectable()
export class RateLimits {
  constructor(
    private readonly prisma: PrismaService,
    private readonly clock: Clock,
  ) {}

  /** Counts one use, and throws a 429 if that is one too many. */
  async spend(limit: Limit, key: string): Promise<void> {
    const now = this.clock.now();
    const [spent] = await this.prisma.$queryRaw<[{ count: number; resetsAt: Date }]>`
      INSERT INTO "RateLimit" AS r (key, count, "resetsAt")
      VALUES (${rowKey(limit, key)}, 1, ${after(now, limit.windowMs)})
      ON CONFLICT (key) DO UPDATE SET
        count = CASE WHEN r."resetsAt" > ${now} THEN r.count + 1 ELSE 1 END,
        "resetsAt" = CASE WHEN r."resetsAt" > ${now} THEN r."resetsAt" ELSE excluded."resetsAt" END
      RETURNING count, "resetsAt"`;
    if (spent.count <= limit.max) return;
    const retryAfter = Math.ceil((spent.resetsAt.getTime() - now.getTime()) / 1000);
    throw new ApiError(429, 'rate-limited', `Too many tries. Wait ${retryAfter} s and try again.`, { retryAfter });
  }

  /** Takes back one use. Spending first and refunding on success leaves no gap for simultaneous guesses. */
  async refund(limit: Limit, key: string): Promise<void> {
    await this.prisma.rateLimit.updateMany({
      where: { key: rowKey(limit, key), count: { gt: 0 } },
      data: { count: { decrement: 1 } },
    });
  }
}

/** Hashed, since keys hold addresses that would otherwise outlive an erased account. */
function rowKey({ name }: Limit, key: string): string {
  return `${name}:${hashSecret(key)}`;
}
