import { randomUUID } from 'node:crypto';
import { drawVariant, withMistakes, type Problem } from '../../engine/index.js';
import type { Drawing } from './dealt-variant.js';

/** The variants of one problem, dealt like cards: none comes round again until all have been dealt. */
export class Deck {
  private readonly dealt: Set<string>;

  constructor(
    private readonly problem: Problem,
    dealtFingerprints: Iterable<string>,
  ) {
    this.dealt = new Set(dealtFingerprints);
  }

  /**
   * @param previous the fingerprint that this student has just had
   * @throws ProblemError
   */
  draw(previous?: string): Drawing {
    const seed = randomUUID();
    let drawing = drawVariant(this.problem, { seed, avoid: this.dealt });
    // The ranges are used up. Starting again spreads the repeats evenly, and spares each later draw a vain search.
    if (this.dealt.has(drawing.fingerprint)) this.dealt.clear();
    if (drawing.fingerprint === previous) drawing = drawVariant(this.problem, { seed, avoid: new Set([previous]) });
    this.dealt.add(drawing.fingerprint);
    return withMistakes(this.problem, drawing);
  }
}
