import type { ReleasableGrade } from '../../gradebook/ledger/releasable-grade.js';
import type { LtiScore } from '../../infrastructure/database/generated/client.js';

const CANVAS_SUBMISSION = 'https://canvas.instructure.com/lti/submission';

export interface Grade extends ReleasableGrade {
  /** Of the latest submission. */
  submittedAt: Date | null;
}

export interface CanvasOptions {
  isNewSubmission: boolean;
  yieldsToTeacher?: boolean;
}

/** Blanks a cell. */
export const NO_GRADE: Grade = {
  points: 0,
  maxPoints: 1,
  hasWork: false,
  isComplete: false,
  isClosed: false,
  submittedAt: null,
};

/** What the LMS's cell should show. An LMS counts a zero against the student, so work not begun is blank until it closes. */
export function pointsShown({ hasWork, isClosed, points }: ReleasableGrade): number | null {
  return hasWork || isClosed ? points : null;
}

/** Whether the cell may show anything other than this grade. */
export function needsSending(
  score: Pick<LtiScore, 'isInDoubt' | 'sentTo' | 'sentPoints' | 'sentMaxPoints'>,
  grade: ReleasableGrade,
  lineItemUrl: string | null,
): boolean {
  // A score has no meaning out of nothing, and Canvas refuses it.
  if (grade.maxPoints <= 0) return false;
  if (score.isInDoubt) return true;
  const held = score.sentTo === lineItemUrl ? score.sentPoints : null;
  const points = pointsShown(grade);
  return points !== held || (points !== null && grade.maxPoints !== score.sentMaxPoints);
}

/** Moodle's line item has a query, which must stay after the path. */
export function scoresUrl(lineItemUrl: string): string {
  const url = new URL(lineItemUrl);
  url.pathname = `${url.pathname.replace(/\/$/, '')}/scores`;
  return url.href;
}

/**
 * An AGS score. Any progress but `FullyGraded` erases the grade in the LMS, so a grade is always that. It is stamped
 * with the time of sending, because Moodle compares the stamp with the time at which it stored the last one.
 */
export function scoreMessage(userId: string, grade: Grade, now: Date, canvas?: CanvasOptions): object {
  const points = pointsShown(grade);
  const about = {
    userId,
    timestamp: now.toISOString(),
    ...(canvas && {
      [CANVAS_SUBMISSION]: {
        new_submission: canvas.isNewSubmission,
        prioritize_non_tool_grade: canvas.yieldsToTeacher,
      },
    }),
  };
  if (points === null) return { ...about, activityProgress: 'Initialized', gradingProgress: 'NotReady' };
  return {
    ...about,
    scoreGiven: points,
    scoreMaximum: grade.maxPoints,
    activityProgress: grade.isComplete || grade.isClosed ? 'Completed' : 'Submitted',
    gradingProgress: 'FullyGraded',
    ...(grade.submittedAt && { submission: { submittedAt: grade.submittedAt.toISOString() } }),
  };
}
