import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { EnginePool } from '../infrastructure/engine/engine-pool.js';
import { Log } from '../infrastructure/logging/log.js';
import type { DealtVariant } from './dealt-variant.js';
import type { Illustration } from './variant.mapper.js';

/** Some 1,500 figures. */
const MOST_CACHED_BYTES = 2_000_000;

// Kept as text, since each of zlib's buffers holds on to a whole block of memory.
const pack = (illustration: Illustration): string => deflateRawSync(JSON.stringify(illustration)).toString('latin1');
const unpack = (packed: string): Illustration =>
  JSON.parse(inflateRawSync(Buffer.from(packed, 'latin1')).toString()) as Illustration;

/** Draws figures off the serving thread, and keeps the latest: a student reloads their problem after each attempt. */
@Injectable()
export class Illustrator {
  private readonly recent = new LRUCache<string, string>({
    maxSize: MOST_CACHED_BYTES,
    sizeCalculation: (packed, key) => key.length + packed.length,
  });

  constructor(
    private readonly engine: EnginePool,
    private readonly log: Log,
  ) {}

  async illustrate({ id, problemVersionId, edition, drawing }: DealtVariant, locale: string): Promise<Illustration> {
    const key = `${id} ${problemVersionId} ${locale}`;
    const known = this.recent.get(key);
    if (known) return unpack(known);
    try {
      const figure = await this.engine.run('renderFigure', edition.source, drawing, locale);
      const illustration = { figure, figureFailed: false };
      this.recent.set(key, pack(illustration));
      return illustration;
    } catch (error) {
      // The statement and the answer boxes are worth having without it, above all against a timer.
      this.log.error({ err: error, variantId: id }, 'A figure could not be drawn');
      return { figure: null, figureFailed: true };
    }
  }
}
