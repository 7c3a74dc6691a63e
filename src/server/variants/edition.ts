import { loadProblem, type Problem } from '../../engine/index.js';
import type { Outline } from './outline.js';

/** One version of a problem's file. It is loaded only when asked for, so that a long one need never be. */
export class Edition {
  /** Kept once it is known to hold for every variant. */
  outline?: Outline;
  /** The length of the file less its pictures, which cost next to nothing to load. */
  readonly characters: number;
  private loaded?: Problem;

  constructor(readonly source: string) {
    this.characters = source.replace(/;base64,[\w+/]+/g, '').length;
  }

  get isLoaded(): boolean {
    return this.loaded !== undefined;
  }

  /** For workers. On the serving thread, go through `VariantEngine`. */
  get problem(): Problem {
    return (this.loaded ??= loadProblem(this.source));
  }
}
