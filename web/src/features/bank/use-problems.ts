import { useSuspenseQuery } from '@tanstack/react-query';
import { api, byId, client } from '../../api/client.js';
import { readAll } from '../../api/paging.js';
import type { Schema } from '../../api/types.js';
import { usePages, type Pages } from '../../api/use-pages.js';
import { useCourse } from '../courses/use-course.js';
import type { FilterQuery } from './filters.js';

export type Problem = Schema<'Problem'>;

export function useProblems(filter: FilterQuery, archived = false): Pages<Problem> {
  const { id } = useCourse();
  return usePages(['problems', id, filter, archived], (page) =>
    client.GET('/api/v1/courses/{id}/problems', {
      params: { path: { id }, query: { ...page, ...filter, archived: String(archived) } },
    }),
  );
}

/** Every problem of a course but the archived ones. */
export function readWholeBank(id: string): Promise<Problem[]> {
  return readAll((query) => client.GET('/api/v1/courses/{id}/problems', { params: { path: { id }, query } }));
}

export function useWholeBank(): Problem[] {
  const { id } = useCourse();
  return useSuspenseQuery({ queryKey: ['get', 'whole-bank', id], queryFn: () => readWholeBank(id) }).data;
}

export function useFacets(): Schema<'Facets'> {
  return api.useSuspenseQuery('get', '/api/v1/courses/{id}/problems/facets', byId(useCourse().id)).data;
}

/** The address of the assignment builder, with these problems already in it. */
export function builderPath(coursePath: string, problemIds: string[]): string {
  return `${coursePath}/assignments/new?problems=${problemIds.join(',')}`;
}
