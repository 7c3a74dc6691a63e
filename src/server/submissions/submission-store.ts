import { Injectable } from '@nestjs/common';
import type { Entry } from '../gradebook/ledger/entry.js';
import { encodeEntries, SAVE_ENTRIES } from '../gradebook/ledger/save-entries.js';
import type { Standing } from '../gradebook/ledger/standing.js';
import { callerSql } from '../identity/access/caller-sql.js';
import { Clock } from '../infrastructure/clock.js';
import type { Role } from '../infrastructure/database/generated/client.js';
import type { VariantRow } from '../variants/dealt-variant.js';
import { Coalescer } from './coalescer.js';
import { DrawingCache, type KnownDrawing } from './drawing-cache.js';
import { SubmissionPool } from './submission-pool.js';

export interface Lookup {
  readonly variantId: string;
  readonly tokenHash: string;
  readonly idempotencyKey: string | null;
}

/** All that a submission depends on, from one snapshot of the database. */
export interface Circumstances {
  readonly caller: { readonly userId: string; readonly role: Role | null; readonly locale: string | null };
  readonly assignment: { readonly id: string; readonly revision: number; readonly timeZone: string };
  readonly standing: Standing;
  readonly variant: VariantRow;
  /** The submission that this Idempotency-Key already made. */
  readonly repeatedId: string | null;
}

interface Row extends Omit<Standing, 'id'>, Omit<VariantRow, 'id' | 'drawing'> {
  index: number;
  rowVersion: string;
  /** Null if the row is still at the version that the lookup knew. */
  drawing: string | null;
  variantId: string;
  participationId: string;
  assignmentId: string;
  assignmentRevision: number;
  timeZone: string;
  callerId: string;
  role: Role | null;
  locale: string | null;
  repeatedId: string | null;
}

/** The LIMIT keeps the planner to one index probe a table for each lookup, however the tables have grown. */
const FIND_CIRCUMSTANCES = `
  SELECT asked.index, asked."variantId", found.*
  FROM json_to_recordset($1::json)
    AS asked(index int, "variantId" uuid, "tokenHash" text, "idempotencyKey" text, "rowVersion" text),
  LATERAL (
    SELECT v."itemId", v."problemVersionId", v.round, v."isReplaced", v."participationId", v.xmin::text AS "rowVersion",
      CASE WHEN v.xmin::text IS DISTINCT FROM asked."rowVersion" THEN v.drawing::text END AS drawing,
      p."userId", p."isTrial", p."startedAt", p."extendedDueAt", p."extraMinutes", p."extraAttempts",
      p.tallies, p.overrides, p.points, p."maxPoints", p."isFinal", p."restedAt", p.revision,
      p."assignmentId", a.revision AS "assignmentRevision", c."timeZone",
      caller."userId" AS "callerId", caller.role, caller.locale,
      (SELECT id FROM "Submission" WHERE "variantId" = v.id AND "idempotencyKey" = asked."idempotencyKey") AS "repeatedId"
    FROM "Variant" v
    JOIN "Participation" p ON p.id = v."participationId"
    JOIN "Assignment" a ON a.id = p."assignmentId"
    JOIN "Course" c ON c.id = a."courseId"
    JOIN LATERAL (${callerSql({ hash: 'asked."tokenHash"', now: '$2', courseId: 'a."courseId"' })}) caller ON true
    WHERE v.id = asked."variantId"
    LIMIT 1
  ) found`;

/**
 * The submission path's two round trips, authentication and rate limit included. Both are prepared statements that
 * simultaneous requests share.
 */
@Injectable()
export class SubmissionStore {
  private readonly drawings = new DrawingCache();
  private readonly reads = new Coalescer((lookups: Lookup[]) => this.findAll(lookups));
  private readonly writes = new Coalescer((entries: Entry[]) => this.saveAll(entries));

  constructor(
    private readonly pool: SubmissionPool,
    private readonly clock: Clock,
  ) {}

  /** Nothing if there is no such variant, or the token is no good. */
  find(lookup: Lookup): Promise<Circumstances | undefined> {
    return this.reads.run(lookup);
  }

  /** True once the entry is committed. False, with nothing written, if its standing has changed since it was read. */
  save(entry: Entry): Promise<boolean> {
    return this.writes.run(entry);
  }

  private async findAll(lookups: Lookup[]): Promise<(index: number) => Circumstances | undefined> {
    const known = lookups.map(({ variantId }) => this.drawings.get(variantId));
    const asked = lookups.map(({ variantId, tokenHash, idempotencyKey }, index) => {
      return { index, variantId, tokenHash, idempotencyKey, rowVersion: known[index]?.rowVersion };
    });
    const values = [JSON.stringify(asked), this.clock.now()];
    const rows = await this.pool.runPrepared<Row>('find-circumstances', FIND_CIRCUMSTANCES, values);
    const found: Circumstances[] = [];
    for (const row of rows) {
      const { index, variantId, rowVersion, drawing } = row;
      const current = drawing === null ? known[index] : this.drawings.add(variantId, rowVersion, drawing);
      if (current) found[index] = toCircumstances(row, current);
    }
    return (index) => found[index];
  }

  private async saveAll(entries: Entry[]): Promise<(index: number) => boolean> {
    // Of two entries for one standing, each was worked out without the other: only one may go.
    const chosen = new Map(entries.map((entry) => [entry.standing.id, entry]));
    const values = encodeEntries([...chosen.values()]);
    const rows = await this.pool.runPrepared<{ id: string }>('save-entries', SAVE_ENTRIES, values);
    const saved = new Set(rows.map(({ id }) => chosen.get(id)));
    return (index) => saved.has(entries[index]);
  }
}

function toCircumstances(row: Row, { drawing }: KnownDrawing): Circumstances {
  const { itemId, problemVersionId, round, isReplaced } = row;
  const { userId, isTrial, startedAt, extendedDueAt, extraMinutes, extraAttempts } = row;
  const { tallies, overrides, points, maxPoints, isFinal, restedAt, revision } = row;
  const terms = { isTrial, startedAt, extendedDueAt, extraMinutes, extraAttempts };
  return {
    caller: { userId: row.callerId, role: row.role, locale: row.locale },
    assignment: { id: row.assignmentId, revision: row.assignmentRevision, timeZone: row.timeZone },
    standing: {
      id: row.participationId,
      userId,
      tallies,
      overrides,
      points,
      maxPoints,
      isFinal,
      restedAt,
      revision,
      ...terms,
    },
    variant: { id: row.variantId, itemId, problemVersionId, round, isReplaced, drawing },
    repeatedId: row.repeatedId,
  };
}
