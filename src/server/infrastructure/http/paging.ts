import { z } from 'zod';

/** Lists are ordered by id, and a cursor is the last id of the page before. */
export const pageQuery = z.object({
  cursor: z.guid({ error: 'Must be the nextCursor of an earlier page' }).optional(),
  limit: z.coerce.number().int().min(1).max(1000).default(100),
});

export type PageQuery = z.infer<typeof pageQuery>;

export interface Page<Item> {
  items: Item[];
  /** Null on the last page. */
  nextCursor: string | null;
}

export function pageOf<Item>(item: z.ZodType<Item>): z.ZodType<Page<Item>> {
  return z.object({ items: z.array(item), nextCursor: z.string().nullable() });
}

/** Makes a page of `limit + 1` fetched rows: the extra one only shows that there are more. */
export function toPage<Row, Item>(
  rows: Row[],
  { limit }: { limit: number },
  cursorOf: (row: Row) => string,
  present: (row: Row) => Item,
): Page<Item> {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return { items: rows.slice(0, limit).map((row) => present(row)), nextCursor: last ? cursorOf(last) : null };
}
