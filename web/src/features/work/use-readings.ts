import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { bodyOf, byId, client } from '../../api/client.js';
import type { Schema } from '../../api/types.js';
import { useDebounced } from '../../lib/use-debounced.js';
import type { Typed } from './drafts/kept-draft.js';

/** How the server reads each answer. A reading of an older text is withheld, as it would mislead. */
export function useReadings(variantId: string, typed: Typed): (name: string) => Schema<'Reading'> | undefined {
  const answers = useDebounced(typed, 250);
  const { data } = useQuery({
    queryKey: ['readings', variantId, answers],
    queryFn: async ({ signal }) => {
      const reply = await bodyOf(
        client.POST('/api/v1/variants/{id}/readings', { ...byId(variantId), body: { answers }, signal }),
      );
      return { of: answers, readings: reply.answers };
    },
    enabled: Object.values(answers).some(Boolean),
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    refetchOnReconnect: true,
  });
  return (name) => (data?.of[name] === typed[name] ? data?.readings[name] : undefined);
}
