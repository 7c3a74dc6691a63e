import { useEffect } from 'react';
import { bodyOf, byId, client, patience } from '../../../api/client.js';
import { readAll } from '../../../api/paging.js';
import { refresh } from '../../../api/query-client.js';
import type { Schema } from '../../../api/types.js';
import { shelf } from '../../../lib/storage.js';
import { useStore } from '../../../lib/store.js';
import type { Typed } from '../drafts/kept-draft.js';
import { keptDraft, saverOf } from '../drafts/use-draft.js';
import { Submitter, type Parcel, type Progress } from './submitter.js';

type Submission = Schema<'Submission'>;

export interface Submit extends Progress<Submission> {
  submit: (answers: Typed, attemptsBefore: number) => void;
}

const ROUTE = '/api/v1/variants/{id}/submissions';

const keptParcel = (variantId: string) => shelf<Parcel>(`submission:${variantId}`);

/** A submitter outlives its page, and goes on trying while the student works on another problem. */
const submitters = new Map<string, Submitter<Submission>>();

function submitterOf(id: string): Submitter<Submission> {
  const submitter =
    submitters.get(id) ??
    new Submitter<Submission>({
      send: ({ answers, key }) => {
        const request = { ...byId(id), body: { answers }, headers: { 'idempotency-key': key }, signal: patience() };
        return bodyOf(client.POST(ROUTE, request));
      },
      history: () => readAll((query) => client.GET(ROUTE, { params: { path: { id }, query }, signal: patience() })),
      keep: keptParcel(id).write,
      draft: () => keptDraft(id).read()?.answers,
      redraft: (answers, { receivedAt }) => saverOf(id).edit(answers, Date.parse(receivedAt)),
      refresh,
    });
  submitters.set(id, submitter);
  return submitter;
}

// Nothing sends once the page is closed, and a page that is reloaded while the server is down does not come back.
addEventListener('beforeunload', (event) => {
  if ([...submitters.values()].some(({ progress }) => progress.get().step === 'waiting')) event.preventDefault();
});

/** How one variant's submission stands. One that an earlier visit left unsent is taken up again. */
export function useSubmit(variantId: string): Submit {
  const submitter = submitterOf(variantId);
  useEffect(() => {
    const left = keptParcel(variantId).read();
    if (left) void submitter.deliver(left);
  }, [submitter, variantId]);
  return {
    ...useStore(submitter.progress),
    submit: (answers, attemptsBefore) => void submitter.submit(answers, attemptsBefore),
  };
}
