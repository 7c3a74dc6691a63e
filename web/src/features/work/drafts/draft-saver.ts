import { createStore } from '../../../lib/store.js';
import type { KeptDraft, Typed } from './kept-draft.js';

export type SaveState = 'idle' | 'saving' | 'saved' | 'unsent';

export interface DraftPorts {
  /** Resolves to the server's time of saving. */
  send: (answers: Typed) => Promise<number>;
  keep: (draft: KeptDraft) => void;
  /** Whether a failed save is worth repeating. */
  mayRetry: (error: unknown) => boolean;
}

const PAUSE_MS = 400;
const RETRY_MS = 3000;

/** Keeps each keystroke on the device at once, and sends the latest text to the server until it has arrived. */
export class DraftSaver {
  readonly state = createStore<SaveState>('idle');
  private unsaved?: Typed;
  private sending = 0;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly ports: DraftPorts) {}

  edit(answers: Typed, at: number): void {
    this.unsaved = answers;
    this.ports.keep({ answers, at, isSaved: false });
    if (this.state.get() !== 'unsent') this.state.set('saving');
    this.schedule(PAUSE_MS);
  }

  /** Sends now, without waiting for a save in flight: the page may be about to close. */
  readonly flush = async (): Promise<void> => {
    clearTimeout(this.timer);
    const answers = this.unsaved;
    if (!answers) return;
    this.sending++;
    try {
      const at = await this.ports.send(answers);
      if (this.unsaved !== answers) return;
      this.unsaved = undefined;
      this.ports.keep({ answers, at, isSaved: true });
      this.state.set('saved');
    } catch (error) {
      if (this.unsaved !== answers) return;
      this.state.set('unsent');
      if (this.ports.mayRetry(error)) this.schedule(RETRY_MS);
    } finally {
      this.sending--;
    }
  };

  /** One save at a time, so that an older text cannot overtake a newer one. */
  private schedule(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => (this.sending > 0 ? this.schedule(PAUSE_MS) : void this.flush()), delay);
  }
}
