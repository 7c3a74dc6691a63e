import { describeMistake, localize, translate, type Mark, type PresentedAnswer } from '../../engine/index.js';
import type { Policy } from '../assignments/policy/policy.js';
import { isWhole } from '../assignments/policy/tally.js';
import type { DealtVariant } from '../variants/dealt-variant.js';
import type { VariantEngine } from '../variants/variant-engine.js';
import type { WorkedVariant } from '../variants/worked-variants.js';
import type { HardVariant, PartStatistics, ProblemStatistics } from './analytics.schemas.js';
import { HardVariants } from './hard-variants.js';
import { mean } from './statistics.js';
import { SuccessCount } from './success-count.js';

interface PartCount {
  /** A variant that asks for it, to take its label from. */
  readonly example: DealtVariant;
  readonly success: SuccessCount;
  readonly mistakes: Map<string, { readonly example: Mark; students: number }>;
}

/** The first answer that a student gave to one part. */
export interface FirstTry {
  readonly variantId: string;
  readonly name: string;
  readonly credit: number;
}

export function firstTries(variant: WorkedVariant): FirstTry[] {
  return [...triesByPart(variant)].map(([name, [first]]) => ({
    variantId: variant.id,
    name,
    credit: first?.credit ?? 0,
  }));
}

/** How a class fared at one problem and each of its parts, a student at a time. */
export class ProblemCount {
  private assigned = 0;
  private readonly success: SuccessCount;
  private readonly parts = new Map<string, PartCount>();
  private readonly hardVariants = new HardVariants();

  constructor(
    private readonly example: DealtVariant,
    private readonly keep: Policy['keep'],
  ) {
    this.success = new SuccessCount(keep);
  }

  /** @param everything the same student's first tries in the whole assignment */
  add(variant: WorkedVariant, everything: readonly FirstTry[]): void {
    const elsewhere = (part?: string): number | null => {
      const others = everything.filter(({ variantId, name }) => variantId !== variant.id || (part && name !== part));
      return mean(others.map(({ credit }) => credit));
    };
    const tries = variant.submissions.map(({ marks: { score } }) => ({ credit: score, isRight: isWhole(score) }));
    this.assigned++;
    this.success.add(tries, elsewhere());
    if (tries[0]) this.hardVariants.add(variant.id, drawnParameters(variant), tries[0].isRight);
    for (const [name, marks] of triesByPart(variant)) this.addPart(variant, name, marks, elsewhere(name));
  }

  async summary(engine: VariantEngine, locale: string): Promise<Omit<ProblemStatistics, 'problemId'>> {
    const asked = [...(await engine.present(this.example, locale)).answers];
    // Variants of one problem need not all ask for the same parts.
    for (const [name, { example }] of this.parts) {
      if (asked.some((answer) => answer.name === name)) continue;
      asked.push(...(await engine.present(example, locale)).answers.filter((answer) => answer.name === name));
    }
    return {
      title: localize(this.example.outline.title, locale),
      assigned: this.assigned,
      ...this.success.summary(),
      parts: asked.map((answer) => this.summarizePart(answer, locale)),
      hardVariants: this.hardVariants.list(),
    };
  }

  private addPart(variant: DealtVariant, name: string, marks: readonly Mark[], elsewhere: number | null): void {
    const part = this.parts.get(name) ?? this.newPart(variant);
    this.parts.set(name, part);
    part.success.add(
      marks.map(({ credit, status }) => ({ credit, isRight: status === 'correct' })),
      elsewhere,
    );
    // A student who repeats a mistake counts once.
    for (const [id, example] of new Map(marks.map((mark) => [mark.diagnosis, mark]))) {
      if (id !== null) part.mistakes.set(id, { example, students: (part.mistakes.get(id)?.students ?? 0) + 1 });
    }
  }

  private summarizePart({ name, label, labelHtml }: PresentedAnswer, locale: string): PartStatistics {
    const part = this.parts.get(name) ?? this.newPart(this.example);
    const success = part.success.summary();
    const mistakes = [...part.mistakes].map(([id, { example, students }]) => ({
      id,
      label: describeMistake(id, locale) ?? (example.feedback ? translate(example.feedback, locale) : id),
      students,
      share: students / success.attempted,
    }));
    return {
      name,
      label,
      labelHtml,
      ...success,
      mistakes: mistakes.sort((first, second) => second.students - first.students),
    };
  }

  private newPart(example: DealtVariant): PartCount {
    return { example, success: new SuccessCount(this.keep), mistakes: new Map() };
  }
}

/** A part left blank was not tried. */
function triesByPart({ submissions }: WorkedVariant): Map<string, Mark[]> {
  const tries = new Map<string, Mark[]>();
  for (const [name, mark] of submissions.flatMap(({ marks }) => Object.entries(marks.answers))) {
    if (mark.status !== 'blank') tries.set(name, [...(tries.get(name) ?? []), mark]);
  }
  return tries;
}

function drawnParameters({ outline, drawing }: DealtVariant): HardVariant['parameters'] {
  return Object.fromEntries(Object.entries(drawing.parameters).filter(([name]) => outline.drawn.includes(name)));
}
