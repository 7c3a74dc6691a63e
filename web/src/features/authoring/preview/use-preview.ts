import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { bodyOf, client } from '../../../api/client.js';
import type { Schema } from '../../../api/types.js';
import { useDebounced } from '../../../lib/use-debounced.js';

export type PreviewedVariant = Schema<'PreviewedVariant'>;

export interface Preview {
  /** The text once the author has paused. */
  source: string;
  /** The last one that could be drawn: a half-typed line should not blank the figure. */
  variant?: PreviewedVariant;
  errors: Schema<'Issue'>[];
  /** Whether `errors` are those of the text as it now stands. */
  isCurrent: boolean;
  failure: Error | null;
  typed: Record<string, string>;
  type: (name: string, text: string) => void;
  drawAnother: () => void;
}

/** A variant of the text being written, with the marks of any answers that the author tries. */
export function usePreview(liveSource: string): Preview {
  const [seed, setSeed] = useState(1);
  const [typed, setTyped] = useState<Record<string, string>>({});
  const [variant, setVariant] = useState<PreviewedVariant>();
  const source = useDebounced(liveSource, 400);
  const body = { source, seed: String(seed), answers: useDebounced(typed) };

  const { data, error, isPlaceholderData } = useQuery({
    queryKey: ['preview', body],
    queryFn: ({ signal }) => bodyOf(client.POST('/api/v1/authoring/preview', { body, signal })),
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    gcTime: 10_000,
  });
  if (data?.variant && data.variant !== variant) setVariant(data.variant);

  return {
    source,
    variant,
    errors: data?.errors ?? [],
    isCurrent: data !== undefined && !isPlaceholderData && source === liveSource,
    failure: error,
    typed,
    type: (name, text) => setTyped({ ...typed, [name]: text }),
    drawAnother: () => {
      setSeed(seed + 1);
      setTyped({});
    },
  };
}
