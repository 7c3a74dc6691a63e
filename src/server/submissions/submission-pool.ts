import { Injectable } from '@nestjs/common';
import { Connections } from '../infrastructure/database/pool.js';
import { Log } from '../infrastructure/logging/log.js';
import { Settings } from '../infrastructure/settings/settings.js';

/**
 * A plan is made once and kept. One made while a table was nearly empty would go on scanning it as it fills, so scans
 * are ruled out. Before PostgreSQL 18 that inflates costs, which must not set off compilation.
 */
const PLANNING = ['plan_cache_mode=force_generic_plan', 'enable_seqscan=off', 'jit=off'];

/** A connection for the submissions' reads and one for their writes, so that neither waits behind other work. */
@Injectable()
export class SubmissionPool extends Connections {
  constructor(settings: Settings, log: Log) {
    super(settings.databaseUrl, log, 2, PLANNING);
  }
}
