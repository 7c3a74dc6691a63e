import { Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { OutboxNote } from '../gradebook/ledger/outbox.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { MarkedMethods, type MarkedMethod } from '../infrastructure/marked-methods.js';
import { errorMessage } from '../infrastructure/operator-error.js';
import { Sweeps } from '../infrastructure/queue/decorators.js';

const Recipient = Reflector.createDecorator<true>();

/** Has a worker's method called with `(tx, notes)` for each batch of the outbox, to record what it must send. */
export function ReceivesOutbox(): MethodDecorator {
  return Recipient(true);
}

const NOTES_PER_BATCH = 2000;
const BATCHES_PER_SWEEP = 20;
const LOCK_NOT_AVAILABLE = '55P03';

/** Empties the outbox. A note is deleted in the transaction that records what it makes due, so none is lost. */
@Injectable()
export class OutboxRelay {
  private recipients?: MarkedMethod<true>[];

  constructor(
    private readonly prisma: PrismaService,
    private readonly methods: MarkedMethods,
  ) {}

  @Sweeps({ everyMs: 500 })
  async relay(): Promise<void> {
    if (!(await this.prisma.outboxEvent.findFirst({ select: { id: true } }))) return;
    for (let batch = 0; batch < BATCHES_PER_SWEEP; batch++) {
      if ((await this.relayBatch().catch(unlessGaveWay)) < NOTES_PER_BATCH) return;
    }
  }

  private relayBatch(): Promise<number> {
    const recipients = (this.recipients ??= this.methods.find(Recipient));
    return this.prisma.$transaction(async (tx) => {
      // Whoever erases a student or a course waits for these notes, holding rows that a recipient may need. Giving way
      // before PostgreSQL looks for a deadlock leaves them to the next pass.
      await tx.$executeRaw`SET LOCAL lock_timeout = '200ms'`;
      const notes = await tx.$queryRaw<OutboxNote[]>`
        WITH taken AS (
          DELETE FROM "OutboxEvent"
          WHERE id = ANY(ARRAY(SELECT id FROM "OutboxEvent" ORDER BY id LIMIT ${NOTES_PER_BATCH} FOR UPDATE SKIP LOCKED))
          RETURNING *
        )
        SELECT type, "courseId", "assignmentId", "userId", data, "createdAt" FROM taken ORDER BY id`;
      for (const { call } of recipients) await call(tx, notes);
      return notes.length;
    });
  }
}

function unlessGaveWay(error: unknown): number {
  if (!errorMessage(error).includes(LOCK_NOT_AVAILABLE)) throw error;
  return 0;
}
