import { CANVAS_SUBMISSION, LIS, Refusal, type Column, type LmsRole, type Score } from './vocabulary.js';

const member = (role: string) => `${LIS}membership#${role}`;
const TEACHES_ELSEWHERE = `${LIS}institution/person#Instructor`;

interface Received {
  score: Score;
  column: Column;
  role?: LmsRole;
  now: number;
}

/** Moodle 4.4. */
const moodle = {
  product: 'moodle',
  issuer: (origin: string) => origin,
  newId: (serial: number) => String(serial),
  tokenSeconds: 60,
  storageFrame: undefined as string | undefined,
  lineItemQuery: '?type_id=1',
  pageSize: Infinity,
  /** Seconds that a tool's `iat` may lie behind and ahead. */
  skew: [Infinity, 0],
  launchRoles: {
    student: [member('Learner')],
    teacher: [member('Instructor')],
    assistant: [member('Instructor')],
    designer: [member('ContentDeveloper')],
    observer: [],
  },
  rosterRoles: { student: ['Learner'], teacher: ['Instructor'], assistant: ['Learner'], designer: [], observer: [] },

  takeScore({ score, column, role, now }: Received) {
    if (role !== 'student') throw new Refusal(400, 'Incorrect score received');
    const before = column.cells.get(score.userId);
    const seconds = (time: number) => Math.floor(time / 1000);
    if (before && seconds(before.changedAt) >= seconds(Date.parse(score.timestamp))) {
      throw new Refusal(409, 'Refusing score with an earlier timestamp');
    }
    const grade = score.gradingProgress === 'FullyGraded' ? scaled(score, column) : null;
    return { grade: grade && Math.min(grade, column.scoreMaximum), changedAt: now, attempts: 0 };
  },
};

const canvasRoles = {
  student: [member('Learner'), TEACHES_ELSEWHERE],
  teacher: [member('Instructor'), TEACHES_ELSEWHERE],
  assistant: [member('Instructor'), `${LIS}membership/Instructor#TeachingAssistant`],
  designer: [member('ContentDeveloper')],
  observer: [member('Mentor'), `${LIS}institution/person#Administrator`],
};

const canvas = {
  product: 'canvas',
  issuer: () => 'https://canvas.instructure.com',
  newId: (serial: number) => `0d1f7c52-9b3e-4a61-8c07-${String(serial).padStart(12, '0')}`,
  tokenSeconds: 3600,
  storageFrame: 'post_message_forwarding',
  lineItemQuery: '',
  pageSize: 50,
  skew: [300, 30],
  launchRoles: canvasRoles,
  rosterRoles: canvasRoles,

  takeScore({ score, column, role, now }: Received) {
    const before = column.cells.get(score.userId);
    const changedAt = Date.parse(score.timestamp);
    const isAttempt = score[CANVAS_SUBMISSION]?.new_submission !== false;
    const attempts = (before?.attempts ?? 0) + Number(isAttempt);
    if (role !== 'student') throw new Refusal(422, 'User not found in course or is not a student');
    if (!column.isPublished) throw new Refusal(422, 'This assignment is still unpublished');
    if (before && before.changedAt > changedAt) {
      throw new Refusal(400, `Provided timestamp of ${score.timestamp} before last updated timestamp`);
    }
    if (score.scoreGiven !== undefined && !score.scoreMaximum) throw new Refusal(422, 'ScoreMaximum not supplied');
    if (Date.parse(score.submission?.submittedAt ?? '') > now + 60_000) throw new Refusal(400, 'In the future');
    if (isAttempt && attempts > column.allowedAttempts) {
      throw new Refusal(422, 'The maximum number of allowed attempts has been reached');
    }
    const isGraded = ['FullyGraded', 'PendingManual'].includes(score.gradingProgress);
    const kept = score[CANVAS_SUBMISSION]?.prioritize_non_tool_grade ? before?.grade : undefined;
    return { grade: isGraded ? (kept ?? scaled(score, column)) : null, changedAt, attempts };
  },
};

function scaled({ scoreGiven, scoreMaximum = 1 }: Score, column: Column) {
  return scoreGiven === undefined ? null : (scoreGiven * column.scoreMaximum) / scoreMaximum;
}

/** Each LMS's habits, as its source code shows them. */
export const PROFILES = { moodle, canvas };
export type Product = keyof typeof PROFILES;
export const PRODUCTS = Object.keys(PROFILES) as Product[];
