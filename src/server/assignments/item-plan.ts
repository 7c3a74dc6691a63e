import { invalid } from '../infrastructure/http/api-error.js';
import { MOST_ITEMS, type ItemInput } from './assignment.schemas.js';

export interface ExistingItem {
  readonly id: string;
  readonly pool: number;
  readonly problemIds: readonly string[];
}

export interface PlannedItem {
  /** Set for an item that stays, with its variants and their work. */
  readonly id?: string;
  readonly pool: number;
  readonly problemIds: readonly string[];
  readonly points: number;
}

/** Lays the wanted list out as items, in order, keeping each existing item that still has the same problems. */
export function planItems(wanted: readonly ItemInput[], existing: readonly ExistingItem[]): PlannedItem[] {
  let unclaimed = existing;
  let nextPool = Math.max(0, ...existing.map(({ pool }) => pool + 1));
  const planned = wanted.flatMap((input, index) => {
    const { problemIds, draw } = poolOf(input, index);
    const pool = unclaimed.find((item) => isSameSet(item.problemIds, problemIds))?.pool ?? nextPool++;
    const kept = unclaimed.filter((item) => item.pool === pool);
    unclaimed = unclaimed.filter((item) => item.pool !== pool);
    return Array.from({ length: draw }, (_, slot) => ({ id: kept[slot]?.id, pool, problemIds, points: input.points }));
  });
  if (planned.length <= MOST_ITEMS) return planned;
  throw invalid([{ path: 'items', message: `A student may be set at most ${MOST_ITEMS} problems` }]);
}

function poolOf(
  { problemId, problemIds = [], draw = 1 }: ItemInput,
  index: number,
): { problemIds: string[]; draw: number } {
  const distinct = problemId ? [problemId] : [...new Set(problemIds)];
  if (draw <= distinct.length) return { problemIds: distinct, draw };
  throw invalid([
    { path: `items[${index}].draw`, message: `Cannot draw ${draw} different problems from ${distinct.length}` },
  ]);
}

function isSameSet(first: readonly string[], second: readonly string[]): boolean {
  return first.length === second.length && first.every((id) => second.includes(id));
}
