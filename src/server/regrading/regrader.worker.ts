import { Injectable } from '@nestjs/common';
import { findRules, type Db } from '../assignments/rules.js';
import { entryFor } from '../gradebook/ledger/entry.js';
import { saveEntries } from '../gradebook/ledger/save-entries.js';
import { lockStandings, toStanding, type Standing } from '../gradebook/ledger/standing.js';
import { Clock } from '../infrastructure/clock.js';
import type { Regrade } from '../infrastructure/database/generated/client.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { Log } from '../infrastructure/logging/log.js';
import { Processes, Sweeps } from '../infrastructure/queue/decorators.js';
import { Jobs } from '../infrastructure/queue/jobs.js';
import { describeFailure } from '../variants/dealing.js';
import { ProblemCache } from '../variants/problem-cache.js';
import { findWorkedVariants } from '../variants/worked-variants.js';
import { regradeQueue, type RegradeJob } from './regrade-queue.js';
import { findCorrections, lockRegrade, saveEffects, saveRemarks } from './regrade-store.js';
import { remark } from './remark.js';

/** Small, because a student's submissions wait while their batch is applied. */
const STUDENTS_PER_BATCH = 10;

/** Each batch commits together with the cursor, so a worker that dies part-way has done it once or not at all. */
@Injectable()
export class Regrader {
  constructor(
    private readonly prisma: PrismaService,
    private readonly problems: ProblemCache,
    private readonly jobs: Jobs,
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  @Processes(regradeQueue, { concurrency: 2 })
  async run({ regradeId }: RegradeJob): Promise<void> {
    while (await this.prisma.$transaction((tx) => this.advance(tx, regradeId)));
  }

  @Sweeps({ everyMs: 10_000 })
  async findUnfinished(): Promise<void> {
    const where = { state: { in: ['previewing' as const, 'applying' as const] } };
    for (const { id } of await this.prisma.regrade.findMany({ where, select: { id: true } })) {
      this.jobs.enqueue(regradeQueue, { regradeId: id }, { key: id });
    }
  }

  /** Does one batch. False when there is none left. */
  async advance(tx: Db, id: string): Promise<boolean> {
    const regrade = await lockRegrade(tx, id);
    if (regrade?.state !== 'previewing' && regrade?.state !== 'applying') return false;
    const isApplying = regrade.state === 'applying';
    const rows = await tx.participation.findMany({
      where: { assignmentId: regrade.assignmentId, isTrial: false, id: { gt: regrade.cursor ?? undefined } },
      orderBy: { id: 'asc' },
      take: STUDENTS_PER_BATCH,
    });
    const last = rows.at(-1);
    if (!last) {
      await tx.regrade.update({
        where: { id },
        data: { state: isApplying ? 'applied' : 'previewed', total: regrade.done },
      });
      return false;
    }
    const standings = isApplying
      ? await lockStandings(
          tx,
          rows.map((row) => row.id),
        )
      : rows.map(toStanding);
    await this.remarkBatch(tx, regrade, standings);
    await tx.regrade.update({ where: { id }, data: { cursor: last.id, done: { increment: rows.length } } });
    return true;
  }

  private async remarkBatch(tx: Db, regrade: Regrade, standings: Standing[]): Promise<void> {
    const rules = await findRules(tx, regrade.assignmentId);
    const corrections = await findCorrections(tx, this.problems, regrade);
    const variantsOf = await findWorkedVariants(
      tx,
      this.problems,
      standings.map(({ id }) => id),
    );
    const remarking = { rules, corrections, describeFailure: (error: unknown) => describeFailure(error, this.log) };
    const batch = standings.map((standing) => ({ standing, ...remark(remarking, standing, variantsOf(standing.id)) }));
    await saveEffects(tx, regrade.id, batch);
    if (regrade.state !== 'applying') return;

    const { neverLower, actorId, reason } = regrade;
    const occasion = { cause: 'regrade', now: this.clock.now(), actorId, reason } as const;
    const entries = batch.map(({ standing, tallies, talliesNeverLower }) =>
      entryFor(rules, standing, { tallies: neverLower ? talliesNeverLower : tallies }, occasion),
    );
    await saveRemarks(tx, regrade.id, batch);
    await saveEntries(tx, entries);
  }
}
