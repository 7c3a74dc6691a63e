import { api, byId } from '../../api/client.js';
import type { Schema } from '../../api/types.js';
import { useParam } from '../../lib/use-param.js';

export interface Assignment extends Schema<'Assignment'> {
  /** Its address in the app. */
  path: string;
}

/** The assignment that the address names, as staff see it. */
export function useAssignment(): Assignment {
  const { data } = api.useSuspenseQuery('get', '/api/v1/assignments/{id}', byId(useParam('assignmentId')));
  return { ...data, path: `/courses/${data.courseId}/assignments/${data.id}` };
}
