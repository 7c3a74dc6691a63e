import { Injectable } from '@nestjs/common';
import type { Marks } from '../../engine/index.js';
import type { Policy } from '../assignments/policy/policy.js';
import { EnginePool } from '../infrastructure/engine/engine-pool.js';
import { Log } from '../infrastructure/logging/log.js';
import type { DealtVariant } from '../variants/dealt-variant.js';
import { mark, markOptions, type Work } from './marking.js';

/** Numbers in a model, as in a truss of some 50 joints. One with more takes milliseconds to solve. */
const LARGE_MODEL = 120;

/** Marks on the serving thread, unless looking for a carried error could mean solving a large model again. */
@Injectable()
export class Marker {
  constructor(
    private readonly engine: EnginePool,
    private readonly log: Log,
  ) {}

  async mark(policy: Policy, variant: DealtVariant, work: Work): Promise<Marks> {
    const { problem, drawing } = variant;
    if (problem.size > LARGE_MODEL && Object.keys(work.typed).length > 1) {
      try {
        return await this.engine.run('markAnswers', problem.source, drawing, work.typed, markOptions(policy, work));
      } catch (err) {
        // Better a pause for everyone than an answer turned away.
        this.log.warn({ err, variantId: variant.id }, 'A large problem is being marked on the serving thread');
      }
    }
    return mark(policy, variant, work);
  }
}
