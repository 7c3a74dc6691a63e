import { message } from '../messages/message.js';
import type { Problem } from '../problems/problem.js';
import type { Instance } from '../problems/variants/instance.js';
import { isCarried, type Judged } from './carried/is-carried.js';
import type { Mark } from './marks.js';
import { anticipate, instanceOf, type PreparedVariant, type Suspects } from './mistakes/anticipate.js';
import { diagnose } from './mistakes/diagnose.js';

/** Marks the wrong answers of one submission, solving the model at most once, and only if it must. */
export class WrongAnswers {
  private solved?: { readonly instance?: Instance };
  private suspects?: Suspects;

  constructor(
    private readonly problem: Problem,
    private readonly variant: PreparedVariant,
    private readonly all: readonly Judged[],
    private readonly carriedCredit: number,
  ) {}

  mark(judged: Judged): Omit<Mark, 'readAs'> {
    const { given, answer } = judged;
    const carried = isCarried(judged, this.all, () => this.instance());
    const mayEarnMore = answer.mistakes.some(({ credit }) => credit > this.carriedCredit);
    const diagnosis =
      carried && !mayEarnMore
        ? undefined
        : diagnose(given, answer, this.suspectsOf(judged), this.problem, this.variant);
    const { id = null, feedback = null, credit = 0 } = diagnosis ?? {};
    if (!carried || credit > this.carriedCredit) return { status: 'incorrect', credit, diagnosis: id, feedback };
    return { status: 'carried', credit: this.carriedCredit, diagnosis: null, feedback: message('mistake.carried') };
  }

  private instance(): Instance | undefined {
    this.solved ??= { instance: instanceOf(this.problem, this.variant) };
    return this.solved.instance;
  }

  private suspectsOf({ answer: { name } }: Judged): Suspects[string] {
    this.suspects ??= this.variant.mistakes ?? this.anticipated();
    return (Object.hasOwn(this.suspects, name) && this.suspects[name]) || [];
  }

  private anticipated(): Suspects {
    const instance = this.instance();
    const wrong = this.all.filter(({ isRight }) => !isRight).map(({ answer }) => answer);
    return instance ? anticipate(wrong, instance, this.variant) : {};
  }
}
