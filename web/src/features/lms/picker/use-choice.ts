import { useNavigate } from 'react-router';
import { bodyOf, byId, client } from '../../../api/client.js';
import type { Schema } from '../../../api/types.js';
import { createStore } from '../../../lib/store.js';

export type LmsSelection = Schema<'LmsSelection'>;

/** The choice that the LMS is waiting for, while the instructor is elsewhere in the course writing an assignment. */
export const awaitedChoice = createStore<LmsSelection | null>(null);

/** Sends the choice, and leaves for the LMS or the chosen assignment. No assignments cancels. */
export function useChoice({
  id,
  courseId,
}: LmsSelection): (assignmentIds: string[], publish?: boolean) => Promise<void> {
  const navigate = useNavigate();
  return async (assignmentIds, publish) => {
    const body = { assignmentIds, publish };
    const { response } = await bodyOf(client.POST('/api/v1/lti/selections/{id}', { ...byId(id), body }));
    if (response) {
      location.replace(response.page);
      // The selection is gone once that page loads, so nothing here may be read again.
      return new Promise(() => undefined);
    }
    awaitedChoice.set(null);
    await navigate(`/courses/${courseId}/assignments/${assignmentIds[0] ?? ''}`, { replace: true });
  };
}
