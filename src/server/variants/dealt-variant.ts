import type { PreparedVariant as Drawing } from '../../engine/index.js';
import type { Prisma, Variant } from '../infrastructure/database/generated/client.js';
import type { Edition } from './edition.js';
import type { Outline } from './outline.js';

export type { Drawing };

export type VariantRow = Pick<Variant, 'id' | 'itemId' | 'problemVersionId' | 'round' | 'isReplaced' | 'drawing'>;

/** One student's variant of one item, ready to show and to mark. */
export interface DealtVariant extends Omit<VariantRow, 'drawing'> {
  readonly edition: Edition;
  readonly outline: Outline;
  readonly drawing: Drawing;
}

/** The engine's variants and marks are plain JSON, though their read-only types are not Prisma's. */
export function asJson(value: object): Prisma.InputJsonObject {
  return value;
}
