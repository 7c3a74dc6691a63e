import { client } from '../../api/client.js';
import { useAll } from '../../api/paging.js';
import type { Schema } from '../../api/types.js';
import { useCourse } from '../courses/use-course.js';

export type Member = Schema<'Member'>;

export function useMembers(): Member[] {
  const { id } = useCourse();
  return useAll(['members', id], (query) =>
    client.GET('/api/v1/courses/{id}/members', { params: { path: { id }, query } }),
  );
}
