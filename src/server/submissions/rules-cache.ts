import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { findRules, type Rules } from '../assignments/rules.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import type { Circumstances } from './submission-store.js';

/** Assignments' rules by revision. Each submission reads the revision afresh, so no process acts on old rules. */
@Injectable()
export class RulesCache {
  private readonly rules = new LRUCache<string, Rules, string>({
    max: 2000,
    ignoreFetchAbort: true,
    fetchMethod: (_key, _stale, { context: id }) => findRules(this.prisma, id),
  });

  constructor(private readonly prisma: PrismaService) {}

  get({ id, revision, timeZone }: Circumstances['assignment']): Promise<Rules> {
    return this.rules.forceFetch(`${id} ${revision} ${timeZone}`, { context: id });
  }
}
