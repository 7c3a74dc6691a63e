import type { Scores } from '../../assignments/policy/grade.js';
import type { Policy, Terms } from '../../assignments/policy/policy.js';
import { addAttempt, type Tally } from '../../assignments/policy/tally.js';
import { toAttempt } from '../../submissions/marking.js';
import type { WorkedVariant } from '../../variants/worked-variants.js';

/** Works a student's tallies out afresh from all their marked attempts. */
export function replay(policy: Policy, terms: Terms, variants: readonly WorkedVariant[]): Scores['tallies'] {
  const tallies: Record<string, Tally> = {};
  for (const variant of variants) {
    for (const submission of variant.submissions) {
      tallies[variant.itemId] = addAttempt(policy, terms, tallies[variant.itemId], toAttempt(variant, submission));
    }
  }
  return tallies;
}
