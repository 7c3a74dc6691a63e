import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { bodyOf, client } from '../../../api/client.js';
import type { Schema } from '../../../api/types.js';
import { useDebounced } from '../../../lib/use-debounced.js';
import type { Preview } from './use-preview.js';

/** The examples and the sweep. They cost the server up to seconds, so they wait for a longer pause and a sound text. */
export function useCheck({ source, errors, isCurrent }: Preview): UseQueryResult<Schema<'CheckResult'>> {
  const isSettled = useDebounced(source, 800) === source;
  return useQuery({
    queryKey: ['check', source],
    queryFn: ({ signal }) => bodyOf(client.POST('/api/v1/authoring/check', { body: { source }, signal })),
    enabled: isSettled && isCurrent && errors.length === 0,
    staleTime: Infinity,
    gcTime: 10_000,
  });
}
