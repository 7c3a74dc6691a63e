import { setImmediate as breathe } from 'node:timers/promises';
import { v7 as uuid } from 'uuid';
import { ProblemError } from '../../engine/index.js';
import type { Db } from '../assignments/rules.js';
import type { Prisma, VariantFailure } from '../infrastructure/database/generated/client.js';
import { insertRows } from '../infrastructure/database/insert-rows.js';
import type { Log } from '../infrastructure/logging/log.js';
import { asJson } from './dealt-variant.js';
import { Deck } from './deck.js';
import { chooseFromPool } from './pool.js';
import type { ProblemCache } from './problem-cache.js';

const STUDENTS_PER_BATCH = 200;

/** A batch of slow problems is cut short, so that the first students need not wait for the rest. */
const LONGEST_BATCH_MS = 1000;

const ITEMS = {
  items: {
    orderBy: { position: 'asc' },
    include: { problems: { select: { problemVersion: { select: { id: true, problemId: true } } } } },
  },
} as const satisfies Prisma.AssignmentInclude;

const HOLDINGS = {
  id: true,
  revision: true,
  variants: { select: { itemId: true, round: true, isReplaced: true, fingerprint: true }, orderBy: { round: 'desc' } },
  failures: { select: { itemId: true } },
} as const satisfies Prisma.ParticipationSelect;

type Assignment = Prisma.AssignmentGetPayload<{ include: typeof ITEMS }>;
type Holder = Prisma.ParticipationGetPayload<{ select: typeof HOLDINGS }>;

interface Batch {
  readonly holders: Pick<Holder, 'id' | 'revision'>[];
  readonly variants: (Prisma.VariantCreateManyInput & { id: string })[];
  readonly failures: VariantFailure[];
}

/** One worker's run through an assignment. It draws without locks, and a batch is saved only if nothing has changed. */
export class Dealing {
  private readonly decks = new Map<string, Deck>();
  /** The value of the assignment's `deals` that the decks reflect. */
  private deals?: number;

  constructor(
    private readonly db: Db,
    private readonly problems: ProblemCache,
    private readonly log: Log,
    private readonly assignmentId: string,
  ) {}

  async dealAll(): Promise<void> {
    while (await this.dealBatch());
  }

  /** False when nobody is left waiting. */
  private async dealBatch(): Promise<boolean> {
    const assignment = await this.db.assignment.findUnique({ where: { id: this.assignmentId }, include: ITEMS });
    if (!assignment) return false;
    const waiting = await this.db.participation.findMany({
      where: { assignmentId: assignment.id, isDealt: false, ...(!assignment.publishedAt && { isTrial: true }) },
      select: HOLDINGS,
      take: STUDENTS_PER_BATCH,
    });
    if (waiting.length === 0) return false;
    if (assignment.deals !== this.deals) this.decks.clear();

    const batch: Batch = { holders: [], variants: [], failures: [] };
    const deadline = performance.now() + LONGEST_BATCH_MS;
    try {
      for (const holder of waiting) {
        await this.dealTo(holder, assignment, batch);
        await breathe();
        if (performance.now() > deadline) break;
      }
    } catch (error) {
      // An item or its problem may have been deleted meanwhile, and then the batch is not saved anyway.
      if (await this.db.assignment.count({ where: { id: assignment.id, revision: assignment.revision } })) throw error;
    }
    this.deals = (await this.save(assignment, batch)) ? assignment.deals + 1 : undefined;
    return true;
  }

  private async dealTo(holder: Holder, { items }: Assignment, batch: Batch): Promise<void> {
    const participationId = holder.id;
    batch.holders.push({ id: participationId, revision: holder.revision });
    for (const item of items) {
      const itemId = item.id;
      const latest = holder.variants.find((variant) => variant.itemId === itemId);
      if ((latest && !latest.isReplaced) || holder.failures.some((failure) => failure.itemId === itemId)) continue;

      const slot = items.filter(({ pool }) => pool === item.pool).indexOf(item);
      const candidates = item.problems.map(({ problemVersion }) => problemVersion);
      const problemVersionId = chooseFromPool(candidates, slot, `${participationId} ${item.pool}`)?.id;
      if (!problemVersionId) throw new Error(`The pool of item ${itemId} has too few problems.`);
      const deck = await this.deckOf(item.pool, problemVersionId);
      try {
        const drawing = deck.draw(latest?.fingerprint);
        const variant = { round: (latest?.round ?? 0) + 1, fingerprint: drawing.fingerprint, drawing: asJson(drawing) };
        batch.variants.push({ id: uuid(), participationId, itemId, problemVersionId, ...variant });
      } catch (error) {
        batch.failures.push({ participationId, itemId, reason: describeFailure(error, this.log) });
      }
    }
  }

  private async deckOf(pool: number, problemVersionId: string): Promise<Deck> {
    const key = `${pool} ${problemVersionId}`;
    const known = this.decks.get(key);
    if (known) return known;
    const dealt = await this.db.variant.findMany({
      where: { problemVersionId, item: { assignmentId: this.assignmentId, pool }, participation: { isTrial: false } },
      select: { fingerprint: true },
    });
    const deck = new Deck(
      (await this.problems.get(this.db, problemVersionId)).problem,
      dealt.map((row) => row.fingerprint),
    );
    this.decks.set(key, deck);
    return deck;
  }

  private save({ id, revision, deals }: Assignment, { holders, variants, failures }: Batch): Promise<boolean> {
    return this.db.$transaction(async (tx) => {
      const unchanged = await tx.assignment.updateMany({ where: { id, revision, deals }, data: { deals: deals + 1 } });
      if (unchanged.count === 0) return false;
      const participationIds = holders.map((holder) => holder.id);
      const revisions = JSON.stringify(Object.fromEntries(holders.map((holder) => [holder.id, holder.revision])));
      // Someone whose standing has moved on may have asked for another variant, so they are looked at again.
      const present = await tx.$queryRaw<{ id: string }[]>`
        UPDATE "Participation" SET "isDealt" = revision = (${revisions}::jsonb ->> id::text)::int
        WHERE id IN (SELECT id FROM "Participation" WHERE id = ANY(${participationIds}::uuid[]) ORDER BY id FOR NO KEY UPDATE)
        RETURNING id`;
      // A trial may have ended, or a student been erased, while their variants were drawn.
      const ids = new Set(present.map((row) => row.id));
      const isPresent = (row: { participationId: string }): boolean => ids.has(row.participationId);
      await insertRows(tx, 'Variant', variants.filter(isPresent));
      await tx.variantFailure.createMany({ data: failures.filter(isPresent) });
      return true;
    });
  }
}

/** One problem that cannot be drawn must not keep a class from the others, whatever the cause. */
export function describeFailure(error: unknown, log: Log): string {
  if (error instanceof ProblemError) return error.message;
  log.error({ err: error }, 'The engine failed on a variant');
  return 'The engine failed on this problem. The server log has the details.';
}
