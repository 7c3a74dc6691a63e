export type Typed = Record<string, string>;

/** The copy on this device. */
export interface KeptDraft {
  answers: Typed;
  /** By the server's clock. */
  at: number;
  isSaved: boolean;
}

interface Sources {
  kept?: KeptDraft;
  draft?: { answers: Typed; savedAt: string } | null;
  submission?: { typed: Typed; receivedAt: string };
}

/** A save that was on its way during the last keystroke is stamped after it, though its text is older. */
const SAVE_IN_FLIGHT_MS = 60_000;

/** The newest of what the student has typed, here or on another device. */
export function latestWork({ kept, draft, submission }: Sources): Omit<KeptDraft, 'at'> {
  const candidates = [
    kept && { ...kept, at: kept.at + (kept.isSaved ? 0 : SAVE_IN_FLIGHT_MS) },
    draft && { answers: draft.answers, at: Date.parse(draft.savedAt), isSaved: true },
    submission && { answers: submission.typed, at: Date.parse(submission.receivedAt), isSaved: true },
  ];
  const [newest] = candidates.filter((one) => !!one).sort((a, b) => b.at - a.at);
  return { answers: newest?.answers ?? {}, isSaved: newest?.isSaved ?? true };
}

/** A regrade may take an answer away, and the server refuses a name that it does not know. */
export function onlyAsked(typed: Typed, asked: readonly { name: string }[]): Typed {
  return Object.fromEntries(asked.map(({ name }) => [name, Object.hasOwn(typed, name) ? (typed[name] ?? '') : '']));
}

export function isSameWork(first: Typed, second: Typed): boolean {
  return Object.keys({ ...first, ...second }).every(
    (name) => (first[name] ?? '').trim() === (second[name] ?? '').trim(),
  );
}
