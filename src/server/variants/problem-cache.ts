import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import type { Db } from '../assignments/rules.js';
import type { DealtVariant, Drawing, VariantRow } from './dealt-variant.js';
import { Edition } from './edition.js';
import { VariantEngine } from './variant-engine.js';

/** A loaded problem is some tens of times the size of its source. */
const MOST_SOURCE_CHARACTERS = 1_000_000;

/** Problems by version id. A version never changes, so nothing here goes stale. */
@Injectable()
export class ProblemCache {
  private readonly editions = new LRUCache<string, Edition>({
    maxSize: MOST_SOURCE_CHARACTERS,
    sizeCalculation: ({ source }) => source.length,
  });

  constructor(private readonly engine: VariantEngine) {}

  /** Takes the caller's `db`, as a transaction that waited for a second connection could starve the pool. */
  async get(db: Db, versionId: string): Promise<Edition> {
    const known = this.editions.get(versionId);
    if (known) return known;
    const { source } = await db.problemVersion.findUniqueOrThrow({
      where: { id: versionId },
      select: { source: true },
    });
    // Requests that arrive together all miss, and must share one edition so that it is loaded once.
    const edition = this.editions.get(versionId) ?? new Edition(source);
    this.editions.set(versionId, edition);
    return edition;
  }

  /** A stored variant, with its problem. */
  async variant(db: Db, row: VariantRow): Promise<DealtVariant> {
    const { id, itemId, problemVersionId, round, isReplaced } = row;
    const drawing = row.drawing as unknown as Drawing;
    const edition = await this.get(db, problemVersionId);
    const outline = edition.outline ?? (await this.engine.outline(edition, drawing));
    return { id, itemId, problemVersionId, round, isReplaced, edition, outline, drawing };
  }
}
