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
import { remark, type Remarked } from './remark.js';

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
  private async advance(tx: Db, id: string): Promise<boolean> {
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
    const remarked = await this.remarkAll(tx, regrade, rows.map(toStanding));
    if (isApplying) await this.apply(tx, regrade, remarked);
    else await saveEffects(tx, id, remarked);
    await tx.regrade.update({ where: { id }, data: { cursor: last.id, done: { increment: rows.length } } });
    return true;
  }

  private async remarkAll(tx: Db, regrade: Regrade, standings: Standing[]): Promise<Remarked[]> {
    if (standings.length === 0) return [];
    const rules = await findRules(tx, regrade.assignmentId);
    const corrections = await findCorrections(tx, this.problems, regrade);
    const variantsOf = await findWorkedVariants(
      tx,
      this.problems,
      standings.map(({ id }) => id),
    );
    const remarking = { rules, corrections, describeFailure: (error: unknown) => describeFailure(error, this.log) };
    return standings.map((standing) => remark(remarking, standing, variantsOf(standing.id)));
  }

  /** The marking was done without locks, to keep submissions moving. Only those who submitted meanwhile need it again. */
  private async apply(tx: Db, regrade: Regrade, ahead: Remarked[]): Promise<void> {
    const standings = await lockStandings(
      tx,
      ahead.map(({ standing }) => standing.id),
    );
    const isSame = (first: Standing, second: Standing): boolean =>
      first.id === second.id && first.revision === second.revision;
    const current = ahead.filter(({ standing }) => standings.some((locked) => isSame(locked, standing)));
    const moved = standings.filter((locked) => !current.some(({ standing }) => isSame(locked, standing)));
    const batch = [...current, ...(await this.remarkAll(tx, regrade, moved))];

    const { id, neverLower, actorId, reason } = regrade;
    const occasion = { cause: 'regrade', now: this.clock.now(), actorId, reason } as const;
    const entries = batch.map(({ rules, standing, tallies, talliesNeverLower }) =>
      entryFor(rules, standing, { tallies: neverLower ? talliesNeverLower : tallies }, occasion),
    );
    await saveEffects(tx, id, batch);
    await saveRemarks(tx, id, batch);
    await saveEntries(tx, entries);
  }
}
