import { localize } from '../../../engine/index.js';
import type { Position } from '../../gradebook/ledger/standing.js';
import type { DealtVariant } from '../../variants/dealt-variant.js';
import { itemPoints, maxPoints, type Weighted } from '../policy/grade.js';
import { settingsOf } from '../policy/policy.js';
import { phaseAt, scheduleOf } from '../policy/schedule.js';
import { attemptsLeft, tallyInRound, type Tally } from '../policy/tally.js';
import type { Rules } from '../rules.js';
import type { ItemProgress, SittingReply, SittingSummary } from './sitting.schemas.js';

export interface View {
  readonly now: Date;
  readonly seesMarks: boolean;
}

export function mapSummary(rules: Rules, position: Position, { now, seesMarks }: View): SittingSummary {
  const { id, courseId, title, timeZone, items } = rules;
  const tallies = items.flatMap((item) => position.tallies[item.id] ?? []);
  return {
    id,
    courseId,
    title,
    timeZone,
    ...settingsOf(rules),
    ...scheduleOf(rules, position),
    maxAttempts: attemptsLeft(rules, position, 0),
    phase: phaseAt(rules, position, now),
    startedAt: position.startedAt,
    serverTime: now,
    isTrial: position.isTrial,
    points: seesMarks ? position.points : null,
    maxPoints: maxPoints(items),
    itemCount: items.length,
    itemsAttempted: tallies.length,
    itemsSolved: seesMarks ? tallies.filter((tally) => tally.isSolved).length : null,
  };
}

/** `variants` are those that the reader may see, oldest first. */
export function mapSitting(
  rules: Rules,
  position: Position,
  variants: readonly DealtVariant[],
  view: View & { locale: string },
): SittingReply {
  const items = rules.items.map((item) => {
    const variant = variants.findLast(({ itemId }) => itemId === item.id);
    const tally = tallyInRound(position.tallies[item.id], variant?.round ?? 1);
    return {
      id: item.id,
      title: variant ? localize(variant.outline.title, view.locale) : null,
      variantId: variant?.id ?? null,
      ...mapItemProgress(rules, position, item, tally, view.seesMarks),
    };
  });
  return { ...mapSummary(rules, position, view), items };
}

export function mapItemProgress(
  rules: Rules,
  position: Position,
  item: Weighted,
  { attempts, isSolved }: Tally,
  seesMarks: boolean,
): ItemProgress {
  return {
    points: seesMarks ? itemPoints(item, position) : null,
    maxPoints: item.points,
    attemptsUsed: attempts,
    attemptsLeft: attemptsLeft(rules, position, attempts),
    isSolved: seesMarks ? isSolved : null,
  };
}
