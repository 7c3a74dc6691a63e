import type { PresentedVariant } from '../../engine/index.js';
import { hintsShown, showsSolution } from '../assignments/policy/disclosure.js';
import { scheduleOf } from '../assignments/policy/schedule.js';
import { mapItemProgress } from '../assignments/sitting/sitting.mapper.js';
import { attemptRefusal, timeRefusal } from '../submissions/refusals.js';
import type { OpenedVariant } from './variant-access.js';
import type { VariantReply } from './variant.schemas.js';

export type Illustration = Pick<VariantReply, 'figure' | 'figureFailed'>;

/** All of the reply but the problem's own text. */
export function mapVariant(
  opened: OpenedVariant,
  illustration: Illustration,
): Omit<VariantReply, keyof PresentedVariant> {
  const { rules, standing, variant, tally, draft, now, isOwn, seesMarks } = opened;
  const item = rules.items.find(({ id }) => id === variant.itemId) ?? { id: variant.itemId, points: 0 };
  const { dueAt, endsAt } = scheduleOf(rules, standing);
  return {
    id: variant.id,
    itemId: variant.itemId,
    assignmentId: rules.id,
    courseId: rules.courseId,
    round: variant.round,
    ...illustration,
    draft: draft && { answers: draft.typed, savedAt: draft.savedAt },
    ...mapItemProgress(rules, standing, item, tally, seesMarks),
    dueAt,
    endsAt,
    serverTime: now,
    canSubmit: isOwn && !attemptRefusal(rules, standing, variant, now),
    canRenew: isOwn && rules.mode === 'practice' && !variant.isReplaced && !timeRefusal(rules, standing, now),
    showsSolution: seesSolution(opened),
  };
}

export function hintsSeen({ rules, standing, tally, now, isOwn }: OpenedVariant): number {
  return isOwn ? hintsShown(rules, standing, tally, now) : Infinity;
}

export function seesSolution({ rules, standing, variant, tally, now, isOwn }: OpenedVariant): boolean {
  return !isOwn || showsSolution(rules, standing, { ...tally, isReplaced: variant.isReplaced }, now);
}
