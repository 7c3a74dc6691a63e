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
    return this.deliver({ answers, key: isRepeat ? parcel.key : newKey(), attemptsBefore, madeAt: Date.now() });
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
    if (since.length === 0) return { step: 'received', receipt: await this.ports.send(parcel) };
    const receipt = since.find(({ typed }) => isSameWork(typed, parcel.answers));
    return receipt ? { step: 'received', receipt } : { step: 'overtaken' };
  }
}
