import { Injectable } from '@nestjs/common';
import { PrismaPg } from '@prisma/adapter-pg';
import { PrismaClient } from './generated/client.js';
import { DatabasePool } from './pool.js';
import { wholeReads } from './whole-reads.js';

@Injectable()
export class PrismaService extends PrismaClient {
  constructor(pool: DatabasePool) {
    super({
      adapter: new PrismaPg(pool),
      errorFormat: 'minimal',
      // The defaults of 2 s and 5 s abandon sound transactions on a busy night.
      transactionOptions: { maxWait: 15_000, timeout: 60_000 },
    });
    return this.$extends(wholeReads) as unknown as this;
  }
}
