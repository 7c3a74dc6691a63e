// Written out from the specifications, and not imported, so that a slip in the product's names fails a test.
export const LTI = 'https://purl.imsglobal.org/spec/lti/claim/';
export const DL = 'https://purl.imsglobal.org/spec/lti-dl/claim/';
export const AGS = 'https://purl.imsglobal.org/spec/lti-ags/';
export const NRPS = 'https://purl.imsglobal.org/spec/lti-nrps/';
export const LIS = 'http://purl.imsglobal.org/vocab/lis/v2/';
export const TOOL = 'https://purl.imsglobal.org/spec/lti-tool-configuration';
export const PLATFORM = 'https://purl.imsglobal.org/spec/lti-platform-configuration';
export const CANVAS_SUBMISSION = 'https://canvas.instructure.com/lti/submission';

export const SCORE = `${AGS}scope/score`;
export const LINE_ITEM = `${AGS}scope/lineitem`;
export const READ_LINE_ITEM = `${AGS}scope/lineitem.readonly`;
export const ROSTER = `${NRPS}scope/contextmembership.readonly`;

export type LmsRole = 'student' | 'teacher' | 'assistant' | 'designer' | 'observer';

export interface LmsUser {
  id: string;
  name: string;
  email: string;
}

export interface LmsCourse {
  id: string;
  title: string;
  /** The courses that it was copied from, newest first. */
  history: string[];
  members: Map<string, { user: LmsUser; role: LmsRole; status?: string }>;
  activities: Activity[];
  columns: Column[];
}

export interface Activity {
  id: string;
  course: LmsCourse;
  title: string;
  url: string;
  custom: Record<string, string>;
  dueAt?: string;
  column?: Column;
}

export interface Column {
  id: string;
  label: string;
  scoreMaximum: number;
  resourceId?: string;
  resourceLinkId?: string;
  tag?: string;
  /** Canvas's. */
  isPublished: boolean;
  allowedAttempts: number;
  cells: Map<string, { grade: number | null; changedAt: number; attempts: number }>;
  /** Every score that it took, in order. */
  scores: Score[];
}

export interface Score {
  userId: string;
  timestamp: string;
  activityProgress: string;
  gradingProgress: string;
  scoreGiven?: number;
  scoreMaximum?: number;
  submission?: { submittedAt?: string };
}

/** An answer other than success. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message = '',
    readonly headers: Record<string, string> = {},
  ) {
    super(message);
  }
}
