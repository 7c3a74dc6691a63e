import type { HardVariant } from './analytics.schemas.js';
import { chanceOfSoFew } from './statistics.js';

type Parameters = HardVariant['parameters'];

interface Group {
  readonly parameters: Parameters;
  readonly variantId: string;
  count: number;
  successes: number;
}

/** The chance, for a problem whose variants are all equally hard, of flagging any. */
const FALSE_ALARMS = 0.05;
const SMALLEST_GROUP = 3;

/**
 * Finds variants on which the first try went unusually badly. Classmates seldom share a whole variant, so those that
 * share the value of one parameter are compared with the rest too.
 */
export class HardVariants {
  private readonly groups = new Map<string, Group>();
  private readonly all = { count: 0, successes: 0 };

  add(variantId: string, drawn: Parameters, succeeded: boolean): void {
    const entries = Object.entries(drawn);
    const shared = [...entries.map((entry) => Object.fromEntries([entry])), ...(entries.length > 1 ? [drawn] : [])];
    for (const trials of [this.all, ...shared.map((parameters) => this.groupOf(parameters, variantId))]) {
      trials.count++;
      if (succeeded) trials.successes++;
    }
  }

  /** Hardest first. */
  list(): HardVariant[] {
    const { all } = this;
    const tested = [...this.groups.values()].filter(({ count }) => count >= SMALLEST_GROUP && count < all.count);
    return tested
      .filter((group) => chanceOfSoFew(group, all) < FALSE_ALARMS / tested.length)
      .map(({ parameters, variantId, count, successes }) => ({
        parameters,
        variantId,
        students: count,
        firstTrySuccess: successes / count,
        othersFirstTrySuccess: (all.successes - successes) / (all.count - count),
      }))
      .sort((first, second) => first.firstTrySuccess - second.firstTrySuccess);
  }

  private groupOf(parameters: Parameters, variantId: string): Group {
    const key = JSON.stringify(parameters);
    const group = this.groups.get(key) ?? { parameters, variantId, count: 0, successes: 0 };
    this.groups.set(key, group);
    return group;
  }
}
