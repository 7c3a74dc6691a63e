import { api } from '../../api/client.js';

/** An entry's id is its folder and name, which are two segments of its routes. */
export function byEntry(id: string): { params: { path: { topic: string; name: string } } } {
  const [topic = '', name = ''] = id.split('/');
  return { params: { path: { topic, name } } };
}

export function useEntrySource(id: string): string {
  return api.useSuspenseQuery('get', '/api/v1/library/{topic}/{name}', byEntry(id)).data.source;
}
