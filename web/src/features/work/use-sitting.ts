import { useCallback } from 'react';
import { api, byId } from '../../api/client.js';
import { whileUnanswered } from '../../api/query-client.js';
import type { Schema } from '../../api/types.js';
import { useParam } from '../../lib/use-param.js';

export interface Sitting extends Schema<'Sitting'> {
  /** Its address in the app. */
  path: string;
  /** The server's time. Deadlines are the server's, and a device's clock may be wrong. */
  now: () => number;
}

export function showsProblems({ phase, timeLimitMinutes, startedAt }: Schema<'SittingSummary'>): boolean {
  return phase !== 'upcoming' && (timeLimitMinutes === null || startedAt !== null);
}

function isBeingDealt(sitting?: Schema<'Sitting'>): boolean {
  return sitting !== undefined && showsProblems(sitting) && sitting.items.some(({ variantId }) => variantId === null);
}

/** The assignment that the address names, on the caller's own terms. */
export function useSitting(): Sitting {
  const { data, dataUpdatedAt } = api.useSuspenseQuery(
    'get',
    '/api/v1/assignments/{id}/sitting',
    byId(useParam('assignmentId')),
    {
      refetchInterval: ({ state }) =>
        isBeingDealt(state.data) ? Math.min(30_000, 1000 * state.dataUpdateCount) : whileUnanswered({ state }),
    },
  );
  const lead = Date.parse(data.serverTime) - dataUpdatedAt;
  const now = useCallback(() => Date.now() + lead, [lead]);
  return { ...data, path: `/courses/${data.courseId}/work/${data.id}`, now };
}
