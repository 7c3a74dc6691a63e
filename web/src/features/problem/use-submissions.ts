import { client } from '../../api/client.js';
import { useAll } from '../../api/paging.js';
import type { Schema } from '../../api/types.js';

/** Oldest first. */
export function useSubmissions(id: string): Schema<'Submission'>[] {
  return useAll(['submissions', id], (query) =>
    client.GET('/api/v1/variants/{id}/submissions', { params: { path: { id }, query } }),
  );
}
