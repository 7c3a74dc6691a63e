import { useEffect, useEffectEvent, useMemo, useState } from 'react';
import { hasCode, isTransient } from '../../../api/api-error.js';
import { bodyOf, byId, client, patience } from '../../../api/client.js';
import type { Schema } from '../../../api/types.js';
import { shelf, type Shelf } from '../../../lib/storage.js';
import { useStore } from '../../../lib/store.js';
import { DraftSaver, type SaveState } from './draft-saver.js';
import { latestWork, onlyAsked, type KeptDraft, type Typed } from './kept-draft.js';

export interface Draft {
  typed: Typed;
  type: (name: string, text: string) => void;
  state: SaveState;
}

export const keptDraft = (variantId: string): Shelf<KeptDraft> => shelf(`draft:${variantId}`);

/** A saver outlives its page, and goes on trying while the student works on another problem. */
const savers = new Map<string, DraftSaver>();

export function saverOf(variantId: string): DraftSaver {
  const saver =
    savers.get(variantId) ??
    new DraftSaver({
      send: async (answers) => {
        const request = { ...byId(variantId), body: { answers }, keepalive: true, signal: patience() };
        return Date.parse((await bodyOf(client.PUT('/api/v1/variants/{id}/draft', request))).savedAt);
      },
      keep: keptDraft(variantId).write,
      mayRetry: (error) => isTransient(error) || hasCode(error, 'unauthenticated', 'rate-limited', 'internal-error'),
    });
  savers.set(variantId, saver);
  return saver;
}

const flushAll = () => savers.forEach((saver) => void saver.flush());
addEventListener('online', flushAll);
addEventListener('pagehide', flushAll);
document.addEventListener('visibilitychange', flushAll);

/** What the student has typed into one variant. It survives a reload, a lost connection and an expired sign-in. */
export function useDraft(
  variant: Schema<'Variant'>,
  submission: Schema<'Submission'> | undefined,
  now: () => number,
): Draft {
  const saver = saverOf(variant.id);
  const [found] = useState(() => latestWork({ kept: keptDraft(variant.id).read(), draft: variant.draft, submission }));
  const [written, setWritten] = useState(found.answers);
  const typed = useMemo(() => onlyAsked(written, variant.answers), [written, variant.answers]);

  const resume = useEffectEvent(() => {
    if (!found.isSaved && variant.canSubmit) saver.edit(typed, now());
  });
  useEffect(() => resume(), []);

  const state = useStore(saver.state);
  const isStranded = state === 'idle' && !found.isSaved && !variant.canSubmit;

  return {
    typed,
    state: isStranded ? 'unsent' : state,
    type: (name, text) => {
      const answers = onlyAsked({ ...typed, [name]: text }, variant.answers);
      setWritten(answers);
      saver.edit(answers, now());
    },
  };
}
