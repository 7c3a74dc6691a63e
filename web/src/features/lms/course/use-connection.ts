import { api, byId } from '../../../api/client.js';
import type { Schema } from '../../../api/types.js';
import { useProfile } from '../../../session/use-profile.js';
import { useCourse } from '../../courses/use-course.js';

export type Connection = NonNullable<Schema<'LmsConnection'>>;

/** The course's tie to an LMS, once it is known, for those who may see it. No page waits for it. */
export function useConnection(): Connection | undefined {
  const { id, isStaff } = useCourse();
  const { authoringOnly } = useProfile();
  const { data } = api.useQuery('get', '/api/v1/courses/{id}/lms', byId(id), { enabled: isStaff && !authoringOnly });
  return data?.connection ?? undefined;
}
