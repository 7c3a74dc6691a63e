import { Injectable } from '@nestjs/common';
import { Clock } from '../../infrastructure/clock.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { Log } from '../../infrastructure/logging/log.js';
import { CallFailure, onlyCallFailure } from '../../outgoing/call-failure.js';
import { allEnded, BATCH_SIZE } from '../../outgoing/lanes.js';
import { MEDIA_TYPES, SCOPES } from '../protocol/names.js';
import { LmsClient } from '../services/lms-client.js';
import { currentGrades, dueScores, type DueScore } from './due-scores.js';
import { LineItems } from './line-items.js';
import { needsSending, NO_GRADE, scoreMessage, scoresUrl, type CanvasOptions, type Grade } from './score-message.js';
import { ScoreRecords } from './score-records.js';

type Outcome = CallFailure | undefined;
type Group<Item> = [Item, ...Item[]];

/** Sends one batch of a deployment's scores. The caller holds its lane. */
@Injectable()
export class ScoreSender {
  constructor(
    private readonly prisma: PrismaService,
    private readonly lms: LmsClient,
    private readonly lineItems: LineItems,
    private readonly records: ScoreRecords,
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  async sendBatch(deploymentId: string): Promise<Outcome[]> {
    const due = await dueScores(this.prisma, deploymentId, this.clock.now(), BATCH_SIZE);
    const assignments = groupsOf(due, ({ link }) => link.assignmentId);
    const outcomes = (await allEnded(assignments.map((scores) => this.sendAssignment(scores)))).flat();
    const failure = outcomes.find(Boolean);
    if (failure) this.log.warn({ deploymentId, kind: failure.kind, ...failure.reply }, 'An LMS did not take a grade');
    return outcomes;
  }

  /** One link after another, since two links to an assignment may share a column, or be about to create it. */
  private async sendAssignment(due: DueScore[]): Promise<Outcome[]> {
    const outcomes: Outcome[] = [];
    for (const scores of groupsOf(due, ({ linkId }) => linkId)) outcomes.push(...(await this.sendColumn(scores)));
    return outcomes;
  }

  private async sendColumn(scores: Group<DueScore>): Promise<Outcome[]> {
    const [{ link }] = scores;
    const userIds = scores.map(({ userId }) => userId);
    const grades = await currentGrades(this.prisma, link, userIds, this.clock.now());
    let column: Promise<string> | undefined;
    const send = async (score: DueScore): Promise<Outcome> => {
      // After new content is chosen for an activity, the old grades go even if the new ones are withheld.
      const holdsAnother =
        link.isActive && link.assignmentId !== null && score.sentFor !== null && score.sentFor !== link.assignmentId;
      const grade = grades.get(score.userId) ?? (holdsAnother ? NO_GRADE : undefined);
      if (!grade || !needsSending(score, grade, link.lineItemUrl)) return void (await this.records.settled(score));
      try {
        const url = await (column ??= this.lineItems.urlFor(link));
        await this.records.beginning(score);
        await this.post(score, grade, url);
        await this.records.sent(score, grade, { sentTo: url, sentFor: link.assignmentId });
      } catch (error) {
        const failure = interpret(onlyCallFailure(error), link.context.deployment.platform.product);
        if (isZeroForTeacher(score, grade, failure)) return void (await this.records.settled(score));
        await this.records.failed(score, failure);
        return failure;
      }
    };
    return allEnded(scores.map(send));
  }

  private async post(
    { link, member, submittedAt, sentPoints }: DueScore,
    grade: Grade,
    lineItemUrl: string,
  ): Promise<void> {
    const { platform } = link.context.deployment;
    const service = { platform, scope: SCOPES.score, mediaType: MEDIA_TYPES.score };
    const post = async (canvas?: CanvasOptions) => {
      await this.lms.post(
        service,
        scoresUrl(lineItemUrl),
        scoreMessage(member.subject, grade, this.clock.now(), canvas),
      );
    };
    if (platform.product !== 'canvas' && !platform.issuer.endsWith('.instructure.com')) return post();

    // Canvas counts each score as an attempt unless told otherwise, and refuses one when its own limit is reached.
    const isNewSubmission = grade.submittedAt !== null && (submittedAt === null || grade.submittedAt > submittedAt);
    // A zero for no work must not replace a grade that the teacher has typed in.
    const yieldsToTeacher = !grade.hasWork && grade.isClosed && sentPoints === null;
    return post({ isNewSubmission, yieldsToTeacher }).catch((error: unknown) => {
      const { reply, message } = onlyCallFailure(error);
      if (isNewSubmission && reply.status === 422 && /attempts/i.test(message)) return post({ isNewSubmission: false });
      throw error;
    });
  }
}

function groupsOf<Item>(items: Item[], keyOf: (item: Item) => unknown): Group<Item>[] {
  const groups = new Map<unknown, Group<Item>>();
  for (const item of items) groups.set(keyOf(item), [item, ...(groups.get(keyOf(item)) ?? [])]);
  return [...groups.values()];
}

/** What Moodle means by the statuses that it does not explain. */
const MOODLE_HINTS: Record<number, string> = {
  400: 'Moodle grades only those enrolled as students, and not a teacher who has switched role.',
  500: 'The grade or its column may be locked in Moodle.',
};

function interpret(failure: CallFailure, product: string | null): CallFailure {
  const { kind, message, reply } = failure;
  // A stamp that is too early does not mean "already delivered": the next try has a later one.
  const isTooEarly = reply.status === 409 || (reply.status === 400 && /timestamp .*before/i.test(message));
  const hint = product === 'moodle' ? MOODLE_HINTS[reply.status ?? 0] : undefined;
  return new CallFailure(isTooEarly ? 'busy' : kind, hint ? `${message.replace(/\.?$/, '.')} ${hint}` : message, reply);
}

/**
 * Moodle's roster calls a non-editing teacher a learner, who is then owed a zero at each close. Its 400 says that they
 * cannot be graded, which is nothing for an instructor to mend.
 */
function isZeroForTeacher({ link, member }: DueScore, grade: Grade, { reply }: CallFailure): boolean {
  const isMoodle = link.context.deployment.platform.product === 'moodle';
  return isMoodle && reply.status === 400 && member.launchedAt === null && !grade.hasWork;
}
