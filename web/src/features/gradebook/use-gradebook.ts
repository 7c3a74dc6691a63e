import { useSuspenseQuery } from '@tanstack/react-query';
import { client } from '../../api/client.js';
import { readAll } from '../../api/paging.js';
import type { Schema } from '../../api/types.js';

export type Gradebook = Omit<Schema<'Gradebook'>, 'nextCursor'>;

async function readGradebook(id: string): Promise<Gradebook> {
  let assignments: Gradebook['assignments'] = [];
  const items = await readAll(async (query) => {
    const reply = await client.GET('/api/v1/courses/{id}/grades', { params: { path: { id }, query } });
    assignments = reply.data?.assignments ?? [];
    return reply;
  });
  return { assignments, items };
}

export function gradebookQuery(courseId: string): { queryKey: string[]; queryFn: () => Promise<Gradebook> } {
  return { queryKey: ['get', 'gradebook', courseId], queryFn: () => readGradebook(courseId) };
}

export function useGradebook(courseId: string): Gradebook {
  // The list of assignments may have read it before the latest work came in.
  return useSuspenseQuery({ ...gradebookQuery(courseId), refetchOnMount: 'always' }).data;
}
