import { Injectable, Module } from '@nestjs/common';
import { Clock } from '../infrastructure/clock.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { Sweeps } from '../infrastructure/queue/decorators.js';
import { HOUR_MS } from './durations.js';

@Injectable()
class Housekeeping {
  constructor(
    private readonly prisma: PrismaService,
    private readonly clock: Clock,
  ) {}

  @Sweeps({ everyMs: HOUR_MS })
  async deleteExpired(): Promise<void> {
    const past = { lte: this.clock.now() };
    await this.prisma.token.deleteMany({ where: { expiresAt: past } });
    await this.prisma.link.deleteMany({ where: { expiresAt: past } });
    await this.prisma.rateLimit.deleteMany({ where: { resetsAt: past } });
  }
}

@Module({ providers: [Housekeeping] })
export class IdentityWorkerModule {}
