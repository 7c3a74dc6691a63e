import { api } from '../api/client.js';
import type { Schema } from '../api/types.js';

export const profileQuery = api.queryOptions('get', '/api/v1/me');

export function useProfile(): Schema<'Profile'> {
  return api.useSuspenseQuery('get', '/api/v1/me').data;
}
