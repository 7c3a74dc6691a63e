import { hasCode, isTransient, pauseAfter } from '../../../api/api-error.js';
import { createStore } from '../../../lib/store.js';
import { isSameWork, type Typed } from '../drafts/kept-draft.js';

/** What the student handed in. It stays on the device until the server has taken or refused it. */
export interface Parcel {
  answers: Typed;
  /** The Idempotency-Key, which makes every sending of it one attempt. */
  key: string;
  attemptsBefore: number;
  /** By the device's clock. */
  madeAt: number;
  /** The device's draft at that time. */
  draft?: Typed;
}

interface Attempt {
  attempt: number;
  typed: Typed;
}

export interface Progress<Receipt> {
  /** `waiting` follows a failure that will pass. `overtaken` means that other answers were submitted meanwhile. */
  step: 'idle' | 'sending' | 'waiting' | 'received' | 'refused' | 'overtaken';
  parcel?: Parcel;
  error?: unknown;
  receipt?: Receipt;
}

export interface SubmitPorts<Receipt> {
  send: (parcel: Parcel) => Promise<Receipt>;
  history: () => Promise<Receipt[]>;
  keep: (parcel: Parcel | undefined) => void;
  draft: () => Typed | undefined;
  /** Saves a draft again, as later than this receipt. */
  redraft: (answers: Typed, receipt: Receipt) => void;
  /** Brings the page up to date. A refusal, too, may mean that the time or the attempts have run out. */
  refresh: () => Promise<void>;
}

/** Time enough for the student to have given up here, and submitted on another device. */
const STALE_MS = 30_000;

/** `crypto.randomUUID` is missing from a page served over plain HTTP. */
const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join('-');

export function isUnderWay({ step }: Progress<unknown>): boolean {
  return step === 'sending' || step === 'waiting';
}

/** Sends one submission at a time, for as long as it takes the server to answer. */
export class Submitter<Receipt extends Attempt> {
  readonly progress = createStore<Progress<Receipt>>({ step: 'idle' });

  constructor(private readonly ports: SubmitPorts<Receipt>) {}

  submit(answers: Typed, attemptsBefore: number): Promise<void> {
    const { step, parcel } = this.progress.get();
    // A server that failed may have saved the attempt first.
    const isRepeat = step === 'refused' && parcel && isSameWork(parcel.answers, answers);
    const key = isRepeat ? parcel.key : newKey();
    return this.deliver({ answers, key, attemptsBefore, madeAt: Date.now(), draft: this.ports.draft() });
  }

  async deliver(parcel: Parcel): Promise<void> {
    if (isUnderWay(this.progress.get())) return;
    this.ports.keep(parcel);
    this.progress.set({ step: 'sending', parcel });
    const outcome = await this.persist(parcel);
    this.ports.keep(undefined);
    await this.ports.refresh();
    this.progress.set({ ...outcome, parcel });
  }

  private async persist(parcel: Parcel): Promise<Progress<Receipt>> {
    for (let failures = 0; ; failures++) {
      try {
        return await this.tryOnce(parcel);
      } catch (error) {
        if (!isTransient(error) && !hasCode(error, 'unauthenticated')) return { step: 'refused', error };
        this.progress.set({ step: 'waiting', parcel, error });
        await new Promise((resolve) => setTimeout(resolve, pauseAfter(error, failures)));
      }
    }
  }

  private async tryOnce(parcel: Parcel): Promise<Progress<Receipt>> {
    const attempts = Date.now() - parcel.madeAt > STALE_MS ? await this.ports.history() : [];
    const since = attempts.filter(({ attempt }) => attempt > parcel.attemptsBefore);
    if (since.length === 0) return { step: 'received', receipt: await this.send(parcel) };
    const receipt = since.find(({ typed }) => isSameWork(typed, parcel.answers));
    return receipt ? { step: 'received', receipt } : { step: 'overtaken' };
  }

  /** What was typed while it waited may have reached the server first, and would then pass for the older text. */
  private async send(parcel: Parcel): Promise<Receipt> {
    const receipt = await this.ports.send(parcel);
    const draft = this.ports.draft();
    if (draft && !isSameWork(draft, parcel.draft ?? {})) this.ports.redraft(draft, receipt);
    return receipt;
  }
}
