import { Injectable } from '@nestjs/common';
import { after } from '../../identity/durations.js';
import { Clock } from '../../infrastructure/clock.js';
import type { LtiScore, Prisma } from '../../infrastructure/database/generated/client.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import type { CallFailure } from '../../outgoing/call-failure.js';
import { nextAttemptAt } from '../../outgoing/retry.js';
import { pointsShown, type Grade } from './score-message.js';

/** Moodle compares whole seconds, and refuses a score that is not later than the last. */
export const SPACING_MS = 1100;

const NO_FAILURE = { attempts: 0, failureKind: null, failure: null };

/** Writes down how each send went. A score whose grade has changed meanwhile always stays waiting. */
@Injectable()
export class ScoreRecords {
  constructor(
    private readonly prisma: PrismaService,
    private readonly clock: Clock,
  ) {}

  /** Comes first, so that a worker killed after the LMS took a grade does not leave the older one on record. */
  async beginning({ id }: LtiScore): Promise<void> {
    await this.prisma.ltiScore.updateMany({ where: { id }, data: { isInDoubt: true } });
  }

  async sent(score: LtiScore, grade: Grade, where: Pick<LtiScore, 'sentTo' | 'sentFor'>): Promise<void> {
    const now = this.clock.now();
    const sent = { ...where, sentPoints: pointsShown(grade), sentMaxPoints: grade.maxPoints, sentAt: now };
    const data = { ...sent, ...NO_FAILURE, submittedAt: grade.submittedAt, isInDoubt: false };
    await this.write(score, { ...data, dueAt: after(now, SPACING_MS) }, 'sent');
  }

  async failed(score: LtiScore, failure: CallFailure): Promise<void> {
    const now = this.clock.now();
    const attempts = score.attempts + 1;
    const { status = 0 } = failure.reply;
    const data = {
      attempts,
      failureKind: failure.kind,
      failure: failure.message,
      dueAt: failure.isTransient ? nextAttemptAt(now, attempts, failure) : after(now, SPACING_MS),
      // A refusal shows that the cell is as it was. Silence or a server's error does not.
      ...(status >= 400 && status < 500 && { isInDoubt: score.isInDoubt }),
    };
    await this.write(score, data, failure.isTransient ? 'waiting' : 'parked');
  }

  /** There is nothing to send. A cell that has never been sent anything needs no record. */
  async settled({ id, revision, sentAt, isInDoubt }: LtiScore): Promise<void> {
    const where = { id, revision };
    if (!sentAt && !isInDoubt) await this.prisma.ltiScore.deleteMany({ where });
    else await this.prisma.ltiScore.updateMany({ where, data: { ...NO_FAILURE, state: 'sent' } });
  }

  private async write(
    { id, revision }: LtiScore,
    data: Prisma.LtiScoreUpdateManyMutationInput,
    state: LtiScore['state'],
  ): Promise<void> {
    const { count } = await this.prisma.ltiScore.updateMany({ where: { id, revision }, data: { ...data, state } });
    if (count > 0) return;
    // A student who keeps improving is not behind since their first answer.
    const owedSince = state === 'sent' ? this.clock.now() : undefined;
    await this.prisma.ltiScore.updateMany({ where: { id }, data: { ...data, owedSince } });
  }
}
