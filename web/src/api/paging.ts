import { useSuspenseQuery } from '@tanstack/react-query';

export interface PageQuery {
  cursor?: string;
  limit: number;
}

export type ReadPage<Item> = (query: PageQuery) => Promise<{ data?: { items: Item[]; nextCursor: string | null } }>;

const LARGEST_PAGE = 1000;

export async function readAll<Item>(readPage: ReadPage<Item>): Promise<Item[]> {
  const items: Item[] = [];
  let cursor: string | undefined;
  do {
    const { data } = await readPage({ cursor, limit: LARGEST_PAGE });
    items.push(...(data?.items ?? []));
    cursor = data?.nextCursor ?? undefined;
  } while (cursor);
  return items;
}

/** A whole list, for the lists that a course bounds, so that they can be searched and sorted at once. */
export function useAll<Item>(key: unknown[], readPage: ReadPage<Item>): Item[] {
  return useSuspenseQuery({ queryKey: ['get', ...key], queryFn: () => readAll(readPage) }).data;
}
