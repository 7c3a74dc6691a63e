import { QueryClient, type Query } from '@tanstack/react-query';
import { isTransient } from './api-error.js';

export const RECOVERY_MS = 5000;

/** A `refetchInterval` with which what is on the screen catches up by itself after an outage. */
export function whileUnanswered({ state }: { state: { error: unknown } }): number | false {
  return isTransient(state.error) && RECOVERY_MS;
}

export const queryClient = new QueryClient({
  defaultOptions: {
    // `always`: a request without a connection fails and says so, where by default it would wait in silence.
    queries: {
      staleTime: 15_000,
      networkMode: 'always',
      retry: (count, error) => isTransient(error) && count < 2,
      refetchInterval: whileUnanswered,
    },
    mutations: { networkMode: 'always' },
  },
});

const isRead = ({ queryKey }: Query) => queryKey[0] === 'get';

/** After a change, what is on the screen is read again. The rest is dropped, so that no form opens on old values. */
export function refresh(): Promise<void> {
  queryClient.removeQueries({
    predicate: (query) => isRead(query) && query.getObserversCount() === 0 && query.state.status === 'success',
  });
  return queryClient.invalidateQueries({ predicate: isRead });
}
