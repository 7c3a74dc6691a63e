import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { after } from '../identity/durations.js';
import { Clock } from '../infrastructure/clock.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import type { CallFailure } from './call-failure.js';

/** How many calls one destination gets at once. */
export const BATCH_SIZE = 8;
/** How many destinations one worker serves at once. They only wait on the network, so there can be many. */
export const LANES_AT_ONCE = 100;

/** Sends what is due, and says how each send went. None means that nothing was due. */
export type Batch = () => Promise<(CallFailure | undefined)[]>;

const LEASE_MS = 15_000;
const TURN_MS = 5000;
const REST_MS = 5000;

/**
 * Gives each destination to one worker at a time, so that sends to it never overtake each other and a slow one takes
 * a single place in its queue. The lease is in PostgreSQL: it holds without Redis, and lapses if its worker is killed.
 */
@Injectable()
export class Lanes {
  constructor(
    private readonly prisma: PrismaService,
    private readonly clock: Clock,
  ) {}

  /** Those of these lanes that are neither held nor resting. */
  async free(keys: string[]): Promise<string[]> {
    if (keys.length === 0) return [];
    const taken = await this.prisma.lane.findMany({ where: { key: { in: keys }, freeAt: { gt: this.clock.now() } } });
    return keys.filter((key) => !taken.some((lane) => lane.key === key));
  }

  /** Runs batches for a few seconds, if the lane is free. True if more may be due at once. */
  async takeTurn(key: string, batch: Batch): Promise<boolean> {
    const held = { key, holder: randomUUID() };
    if (!(await this.claim(held))) return false;
    const heartbeat = setInterval(() => void this.renew(held).catch(() => undefined), LEASE_MS / 3);
    let restMs = 0;
    try {
      const turnEnds = performance.now() + TURN_MS;
      do {
        const outcomes = await batch();
        restMs = restAfter(outcomes);
        if (outcomes.length === 0 || restMs > 0) return false;
      } while (performance.now() < turnEnds && (await this.renew(held)));
      return true;
    } finally {
      clearInterval(heartbeat);
      await this.release(held, restMs);
    }
  }

  private async claim({ key, holder }: Held): Promise<boolean> {
    const now = this.clock.now();
    const claimed = await this.prisma.$executeRaw`
      INSERT INTO "Lane" AS lane (key, holder, "freeAt") VALUES (${key}, ${holder}::uuid, ${after(now, LEASE_MS)})
      ON CONFLICT (key) DO UPDATE SET holder = excluded.holder, "freeAt" = excluded."freeAt"
      WHERE lane."freeAt" <= ${now}`;
    return claimed > 0;
  }

  private async renew(where: Held): Promise<boolean> {
    const data = { freeAt: after(this.clock.now(), LEASE_MS) };
    return (await this.prisma.lane.updateMany({ where, data })).count > 0;
  }

  /** A rest gets a holder of its own, so that a heartbeat still on its way cannot shorten it. */
  private async release(where: Held, restMs: number): Promise<void> {
    const data = { holder: randomUUID(), freeAt: after(this.clock.now(), restMs) };
    await (restMs > 0 ? this.prisma.lane.updateMany({ where, data }) : this.prisma.lane.deleteMany({ where }));
  }
}

interface Held {
  key: string;
  holder: string;
}

/**
 * `Retry-After` speaks for the whole destination. So does a full batch of which nothing got through, unless with a 500,
 * which Moodle also gives for one locked column.
 */
function restAfter(outcomes: (CallFailure | undefined)[]): number {
  const asked = outcomes.map((failure) => (failure?.isTransient && failure.reply.retryAfterMs) || 0);
  const isDown =
    outcomes.length >= BATCH_SIZE && outcomes.every((failure) => failure?.isTransient && failure.reply.status !== 500);
  return Math.max(0, ...asked) || (isDown ? REST_MS : 0);
}

/** Like `Promise.all`, but it fails only once all have ended, so that no send outlives its lane's lease. */
export async function allEnded<T>(sends: Promise<T>[]): Promise<T[]> {
  await Promise.allSettled(sends);
  return Promise.all(sends);
}
