import { client } from '../../api/client.js';
import { useAll } from '../../api/paging.js';
import type { Schema } from '../../api/types.js';

/** The newest first. */
export function useCourses(): Schema<'Course'>[] {
  return useAll(['courses'], (query) => client.GET('/api/v1/courses', { params: { query } })).toReversed();
}
