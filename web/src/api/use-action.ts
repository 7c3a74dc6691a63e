import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { refresh } from './query-client.js';

/** A change on the server. It stays pending until the screen shows its effect. */
export function useAction<Result, Input = void>(
  run: (input: Input) => Promise<Result>,
  onDone?: (result: Result) => unknown,
): UseMutationResult<Result, Error, Input> {
  return useMutation({
    mutationFn: run,
    onSuccess: async (result) => {
      await refresh();
      await onDone?.(result);
    },
  });
}
