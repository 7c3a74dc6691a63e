import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { useRef } from 'react';
import { isTransient } from '../../api/api-error.js';
import { bodyOf, byId, client } from '../../api/client.js';
import { refresh } from '../../api/query-client.js';
import type { Schema } from '../../api/types.js';
import type { Typed } from './drafts/kept-draft.js';

/** `crypto.randomUUID` is missing from a page served over plain HTTP. */
const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join('-');

/** The same answers go under the same key until a receipt comes, so a lost reply never costs a second attempt. */
export function useSubmit(variantId: string): UseMutationResult<Schema<'SubmissionReceipt'>, Error, Typed> {
  const unanswered = useRef(new Map<string, string>());
  return useMutation({
    mutationFn: async (answers: Typed) => {
      const text = JSON.stringify(answers);
      const key = unanswered.current.get(text) ?? newKey();
      unanswered.current.set(text, key);
      const request = { ...byId(variantId), body: { answers }, headers: { 'idempotency-key': key } };
      const receipt = await bodyOf(client.POST('/api/v1/variants/{id}/submissions', request));
      unanswered.current.clear();
      return receipt;
    },
    retry: (count, error) => isTransient(error) && count < 2,
    // A refusal, too, may mean that the page is out of date: the time or the attempts have run out.
    onSettled: (_, error) => (isTransient(error) ? undefined : refresh()),
  });
}
