import { LRUCache } from 'lru-cache';
import type { VariantRow } from '../variants/dealt-variant.js';

export interface KnownDrawing {
  /** PostgreSQL's `xmin` for the variant's row, which every update changes. */
  readonly rowVersion: string;
  readonly drawing: VariantRow['drawing'];
}

/** As JSON. A tee section's drawing, with its mistakes, has some 2,300. */
const MOST_CHARACTERS = 4_000_000;

/** The drawings of the variants being worked on. One is the bulk of a lookup, and a student's every pause asks for it. */
export class DrawingCache {
  private readonly drawings = new LRUCache<string, KnownDrawing>({ maxSize: MOST_CHARACTERS });

  get(variantId: string): KnownDrawing | undefined {
    return this.drawings.get(variantId);
  }

  add(variantId: string, rowVersion: string, json: string): KnownDrawing {
    const known = { rowVersion, drawing: JSON.parse(json) as KnownDrawing['drawing'] };
    this.drawings.set(variantId, known, { size: json.length });
    return known;
  }
}
