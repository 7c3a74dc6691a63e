import type { PreparedVariant as Drawing, Problem } from '../../engine/index.js';
import type { Prisma, Variant } from '../infrastructure/database/generated/client.js';

export type { Drawing };

export type VariantRow = Pick<Variant, 'id' | 'itemId' | 'problemVersionId' | 'round' | 'isReplaced' | 'drawing'>;

/** One student's variant of one item, ready to show and to mark. */
export interface DealtVariant extends Omit<VariantRow, 'drawing'> {
  readonly problem: Problem;
  readonly drawing: Drawing;
}

export function toDealtVariant(row: VariantRow, problem: Problem): DealtVariant {
  const { id, itemId, problemVersionId, round, isReplaced } = row;
  return { id, itemId, problemVersionId, round, isReplaced, problem, drawing: row.drawing as unknown as Drawing };
}

/** The engine's variants and marks are plain JSON, though their read-only types are not Prisma's. */
export function asJson(value: object): Prisma.InputJsonObject {
  return value;
}
