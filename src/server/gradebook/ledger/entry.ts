import { v7 as uuid } from 'uuid';
import { showsMarks } from '../../assignments/policy/disclosure.js';
import { hasWork, maxPoints, totalPoints } from '../../assignments/policy/grade.js';
import type { Rules } from '../../assignments/rules.js';
import type { GradeCause, GradeChange } from '../../infrastructure/database/generated/client.js';
import type { StoredSubmission } from '../../submissions/stored-submission.js';
import type { OutboxNote } from './outbox.js';
import type { Standing } from './standing.js';

/** All that one change of a standing writes. It is saved whole or not at all. */
export interface Entry {
  /** The new state, with the revision that it was worked out from. */
  readonly standing: Standing;
  readonly submissions: readonly StoredSubmission[];
  readonly changes: readonly GradeChange[];
  readonly notes: readonly OutboxNote[];
}

export interface Occasion {
  readonly cause: GradeCause;
  readonly now: Date;
  readonly itemId?: string;
  readonly actorId?: string | null;
  readonly reason?: string | null;
  readonly submitted?: readonly { readonly itemId: string; readonly submission: StoredSubmission }[];
}

/** Grades a changed standing. Every grade goes through here, so none can miss the audit log or the outbox. */
export function entryFor(rules: Rules, before: Standing, changed: Partial<Standing>, occasion: Occasion): Entry {
  const ungraded = { ...before, ...changed };
  const standing = { ...ungraded, points: totalPoints(rules.items, ungraded), maxPoints: maxPoints(rules.items) };
  const submissions = occasion.submitted?.map(({ submission }) => submission) ?? [];
  if (standing.isTrial) return { standing, submissions, changes: [], notes: [] };
  return {
    standing,
    submissions,
    changes: auditRows(before, standing, occasion),
    notes: outboxNotes(rules, before, standing, occasion),
  };
}

function auditRows(before: Standing, after: Standing, occasion: Occasion): GradeChange[] {
  const { cause, now, itemId = null, actorId = null, reason = null } = occasion;
  // What staff do to one student is on record even when the total stays as it was.
  if (before.points === after.points && cause !== 'override' && cause !== 'extension') return [];
  const points = { before: before.points, after: after.points };
  return [{ id: uuid(), participationId: after.id, cause, ...points, itemId, actorId, reason, createdAt: now }];
}

function outboxNotes(rules: Rules, before: Standing, after: Standing, occasion: Occasion): OutboxNote[] {
  const { cause, now, submitted = [] } = occasion;
  const { userId, points, isFinal } = after;
  const about = { courseId: rules.courseId, assignmentId: rules.id, userId, createdAt: now };
  // Work received in time can be saved just after the grade was made final.
  const isReleased = isFinal || showsMarks(rules, after, now);

  const notes = submitted.map(({ itemId, submission: { id, attempt, marks } }): OutboxNote => {
    const data = { submissionId: id, itemId, attempt, score: isReleased ? marks.score : null };
    return { type: 'submission.graded', ...about, data };
  });
  // A first answer that earns nothing still turns "no grade" into zero.
  const isFirstWork = submitted.length > 0 && Object.keys(before.tallies).length === 0;
  const isRescaled = hasWork(before) && after.maxPoints !== before.maxPoints;
  const isNews = points !== before.points || isFinal !== before.isFinal || isFirstWork || isRescaled;
  if (isReleased && (isNews || cause === 'override')) {
    const data = { cause, previousPoints: before.points, points, maxPoints: after.maxPoints, isFinal };
    notes.push({ type: 'grade.changed', ...about, data });
  }
  return notes;
}
