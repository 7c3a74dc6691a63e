import { presentMarks, type Marks } from '../../engine/index.js';
import type { Policy, Terms } from '../assignments/policy/policy.js';
import { scheduleOf } from '../assignments/policy/schedule.js';
import type { StoredSubmission } from './stored-submission.js';
import type { SubmissionReply } from './submission.schemas.js';

export interface Audience {
  readonly locale: string;
  readonly seesMarks: boolean;
}

type ShownMarks = Pick<SubmissionReply, 'score' | 'answers'>;

export function mapSubmission(
  submission: StoredSubmission,
  policy: Policy,
  terms: Terms,
  audience: Audience,
): SubmissionReply {
  const { id, typed, attempt, receivedAt, isAutomatic, marks } = submission;
  const { score, answers }: ShownMarks = audience.seesMarks ? presentMarks(marks, audience.locale) : withhold(marks);
  const { dueAt } = scheduleOf(policy, terms);
  return { id, score, answers, typed, attempt, receivedAt, isLate: dueAt !== null && receivedAt > dueAt, isAutomatic };
}

function withhold(marks: Marks): ShownMarks {
  const answers = Object.entries(marks.answers).map(([name, { status, readAs }]) => {
    const shown = status === 'blank' ? status : 'withheld';
    return [name, { status: shown, credit: null, readAs, diagnosis: null, feedback: null }] as const;
  });
  return { score: null, answers: Object.fromEntries(answers) };
}
