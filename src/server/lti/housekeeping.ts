import { Injectable } from '@nestjs/common';
import { after, MINUTE_MS } from '../identity/durations.js';
import { Clock } from '../infrastructure/clock.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { Sweeps } from '../infrastructure/queue/decorators.js';
import { RETIRED_KEY_MS } from './keys/tool-keys.js';

@Injectable()
export class LtiHousekeeping {
  constructor(
    private readonly prisma: PrismaService,
    private readonly clock: Clock,
  ) {}

  @Sweeps({ everyMs: 5 * MINUTE_MS })
  async deleteExpired(): Promise<void> {
    const now = this.clock.now();
    const expired = { where: { expiresAt: { lte: now } } };
    await this.prisma.ltiLogin.deleteMany(expired);
    await this.prisma.ltiSelection.deleteMany(expired);
    await this.prisma.ltiInvitation.deleteMany(expired);
    await this.prisma.ltiKey.deleteMany({ where: { retiredAt: { lte: after(now, -RETIRED_KEY_MS) } } });
  }
}
