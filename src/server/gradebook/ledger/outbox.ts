import type { GradeCause } from '../../infrastructure/database/generated/client.js';

interface About {
  readonly courseId: string;
  readonly assignmentId: string;
  readonly createdAt: Date;
}

/** A submission was marked. The score is null while an exam's marks are withheld. */
export interface SubmissionGraded extends About {
  readonly type: 'submission.graded';
  readonly userId: string;
  readonly data: { submissionId: string; itemId: string; attempt: number; score: number | null };
}

/**
 * The grade that other systems may hold has changed, or has become or ceased to be final; the points may then be the
 * same as before. None is written while an exam's marks are withheld.
 */
export interface GradeChanged extends About {
  readonly type: 'grade.changed';
  readonly userId: string;
  readonly data: { cause: GradeCause; previousPoints: number; points: number; maxPoints: number; isFinal: boolean };
}

/** The class's closing time has passed. Students with extensions may still be working. */
export interface AssignmentClosed extends About {
  readonly type: 'assignment.closed';
  readonly userId: null;
  readonly data: { closedAt: string };
}

/** A row of the OutboxEvent table, less its id. */
export type OutboxNote = SubmissionGraded | GradeChanged | AssignmentClosed;
