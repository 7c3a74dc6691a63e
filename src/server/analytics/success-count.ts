import type { Success } from './analytics.schemas.js';
import { Correlation } from './statistics.js';

/** How one attempt went, at a problem or at one part of it. */
export interface Try {
  readonly credit: number;
  readonly isRight: boolean;
}

/** How a class fared at one problem or part, a student at a time. */
export class SuccessCount {
  private attempted = 0;
  private rightAtFirst = 0;
  private rightInTheEnd = 0;
  private attempts = 0;
  private readonly discrimination = new Correlation();

  constructor(private readonly keep: 'best' | 'last') {}

  /** @param elsewhere the student's mean first-try credit on everything else, if they tried anything else */
  add(tries: readonly Try[], elsewhere: number | null): void {
    const [first] = tries;
    if (!first) return;
    const rightAt = tries.findIndex(({ isRight }) => isRight);
    this.attempted++;
    this.attempts += rightAt < 0 ? tries.length : rightAt + 1;
    if (first.isRight) this.rightAtFirst++;
    if (this.keep === 'best' ? rightAt >= 0 : tries.at(-1)?.isRight) this.rightInTheEnd++;
    if (elsewhere !== null) this.discrimination.add(first.credit, elsewhere);
  }

  summary(): Success {
    const { attempted } = this;
    const each = (total: number): number | null => (attempted === 0 ? null : total / attempted);
    return {
      attempted,
      firstTrySuccess: each(this.rightAtFirst),
      finalSuccess: each(this.rightInTheEnd),
      meanAttempts: each(this.attempts),
      discrimination: this.discrimination.value,
    };
  }
}
