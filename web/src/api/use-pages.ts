import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query';
import type { ReadPage } from './paging.js';

export interface Pages<Item> {
  /** Undefined until the first page has come. */
  items: Item[] | undefined;
  /** Absent on the last page. */
  readMore?: () => void;
  isReadingMore: boolean;
}

const PAGE_SIZE = 50;

/** A list without bound, such as a log, read a page at a time. A new key keeps the old items until its own arrive. */
export function usePages<Item>(key: unknown[], readPage: ReadPage<Item>, refetchInterval?: number): Pages<Item> {
  const { data, hasNextPage, fetchNextPage, isFetchingNextPage } = useInfiniteQuery({
    queryKey: ['get', ...key],
    queryFn: async ({ pageParam }) => (await readPage({ cursor: pageParam || undefined, limit: PAGE_SIZE })).data,
    initialPageParam: '',
    getNextPageParam: (page) => page?.nextCursor,
    placeholderData: keepPreviousData,
    throwOnError: (_, query) => query.state.data === undefined,
    refetchInterval,
  });
  return {
    items: data?.pages.flatMap((page) => page?.items ?? []),
    readMore: hasNextPage ? () => void fetchNextPage() : undefined,
    isReadingMore: isFetchingNextPage,
  };
}
