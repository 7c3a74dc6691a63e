import { entryFor, type Entry, type Occasion } from '../../gradebook/ledger/entry.js';
import type { Standing } from '../../gradebook/ledger/standing.js';
import type { GradeCause } from '../../infrastructure/database/generated/client.js';
import { answersAtTimeUp, toStoredDraft } from '../../submissions/draft.js';
import { nextAttempt, tallyOn } from '../../submissions/marking.js';
import { idAt } from '../../submissions/overtaking.js';
import type { WorkedVariant } from '../../variants/worked-variants.js';
import { showsMarks } from '../policy/disclosure.js';
import { phaseAt, scheduleOf } from '../policy/schedule.js';
import { attemptsLeft } from '../policy/tally.js';
import type { Rules } from '../rules.js';

export function isClosed(rules: Rules, standing: Standing, now: Date): boolean {
  return phaseAt(rules, standing, now) === 'closed';
}

/** The first moment after the student's work ends, if that is still to come. */
export function nextReviewAt(rules: Rules, standing: Standing, now: Date): Date | null {
  const { endsAt } = scheduleOf(rules, standing);
  return endsAt && endsAt >= now ? new Date(endsAt.getTime() + 1) : null;
}

/**
 * Brings a standing up to date with the clock and the rules: marks the drafts among `timedOut`, adds up its points, and
 * notes whether it is final. Nothing, if that changes nothing.
 */
export function review(
  rules: Rules,
  standing: Standing,
  timedOut: readonly WorkedVariant[],
  now: Date,
): Entry | undefined {
  const { tallies, submitted } = markDrafts(rules, standing, timedOut, now);
  const isFinal = rules.publishedAt !== null && isClosed(rules, standing, now) && showsMarks(rules, standing, now);
  const cause = submitted.length > 0 ? 'close' : causeOf(rules, standing.isFinal, isFinal);
  const entry = entryFor(rules, standing, { tallies, isFinal }, { cause, now, submitted });
  const isSame = entry.standing.points === standing.points && isFinal === standing.isFinal;
  return isSame && submitted.length === 0 && entry.notes.length === 0 ? undefined : entry;
}

function causeOf(rules: Rules, wasFinal: boolean, isFinal: boolean): GradeCause {
  if (wasFinal || !isFinal) return 'settings';
  return rules.mode === 'exam' ? 'release' : 'close';
}

function markDrafts(
  rules: Rules,
  standing: Standing,
  variants: readonly WorkedVariant[],
  now: Date,
): Pick<Standing, 'tallies'> & Required<Pick<Occasion, 'submitted'>> {
  const tallies = { ...standing.tallies };
  const submitted = [];
  for (const variant of variants) {
    const { draft, itemId, isReplaced, submissions } = variant;
    if (!draft || isReplaced || attemptsLeft(rules, standing, tallyOn(variant, standing).attempts) === 0) continue;
    const typed = answersAtTimeUp(toStoredDraft(draft), submissions.at(-1));
    if (!typed) continue;
    const work = { typed, locale: draft.locale, receivedAt: draft.savedAt, idempotencyKey: null, isAutomatic: true };
    const { submission, tally } = nextAttempt(rules, standing, variant, work);
    tallies[itemId] = tally;
    submitted.push({ itemId, submission: { ...submission, id: idAt(now) } });
  }
  return { tallies, submitted };
}
