import { queryClient } from '../../api/query-client.js';
import { beginSession } from '../../session/session.js';

/** Starts a session with nothing left in the cache of whoever was here before. */
export function enterAfresh(token: string, begin = beginSession): void {
  queryClient.clear();
  begin(token);
}
