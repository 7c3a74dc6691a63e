import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { EnginePool } from '../infrastructure/engine/engine-pool.js';
import { Log } from '../infrastructure/logging/log.js';
import type { DealtVariant } from './dealt-variant.js';
import type { Illustration } from './variant.mapper.js';

const MOST_CACHED_CHARACTERS = 4_000_000;

/** Draws figures off the serving thread, and keeps the latest: a student reloads their problem after each attempt. */
@Injectable()
export class Illustrator {
  private readonly recent = new LRUCache<string, Illustration>({
    maxSize: MOST_CACHED_CHARACTERS,
    sizeCalculation: ({ figure }, key) => key.length + (figure ? figure.svg.length + figure.description.length : 0),
  });

  constructor(
    private readonly engine: EnginePool,
    private readonly log: Log,
  ) {}

  async illustrate({ id, problemVersionId, problem, drawing }: DealtVariant, locale: string): Promise<Illustration> {
    const key = `${id} ${problemVersionId} ${locale}`;
    const known = this.recent.get(key);
    if (known) return known;
    try {
      const figure = await this.engine.run('renderFigure', problem.source, drawing, locale);
      const illustration = { figure, figureFailed: false };
      this.recent.set(key, illustration);
      return illustration;
    } catch (error) {
      // The statement and the answer boxes are worth having without it, above all against a timer.
      this.log.error({ err: error, variantId: id }, 'A figure could not be drawn');
      return { figure: null, figureFailed: true };
    }
  }
}
