import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { loadProblem, type Problem } from '../../engine/index.js';
import type { Db } from '../assignments/rules.js';

/** A loaded problem is some tens of times the size of its source. */
const MOST_SOURCE_CHARACTERS = 1_000_000;

/** Loaded problems by version id. A version never changes, so nothing here goes stale. */
@Injectable()
export class ProblemCache {
  private readonly problems = new LRUCache<string, Problem>({
    maxSize: MOST_SOURCE_CHARACTERS,
    sizeCalculation: (problem) => problem.source.length,
  });

  /** Takes the caller's `db`, as a transaction that waited for a second connection could starve the pool. */
  async get(db: Db, versionId: string): Promise<Problem> {
    const known = this.problems.get(versionId);
    if (known) return known;
    const { source } = await db.problemVersion.findUniqueOrThrow({
      where: { id: versionId },
      select: { source: true },
    });
    // Requests that arrive together all miss; only the first to get here need do the loading.
    const problem = this.problems.get(versionId) ?? loadProblem(source);
    this.problems.set(versionId, problem);
    return problem;
  }
}
