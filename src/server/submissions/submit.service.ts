import { Injectable } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import { showsMarks } from '../assignments/policy/disclosure.js';
import { attemptsLeft } from '../assignments/policy/tally.js';
import { throttle } from '../assignments/policy/throttle.js';
import type { Rules } from '../assignments/rules.js';
import { entryFor } from '../gradebook/ledger/entry.js';
import type { Standing } from '../gradebook/ledger/standing.js';
import type { Bearer } from '../identity/access/authenticator.js';
import { Clock } from '../infrastructure/clock.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { ApiError } from '../infrastructure/http/api-error.js';
import { Settings } from '../infrastructure/settings/settings.js';
import type { DealtVariant } from '../variants/dealt-variant.js';
import { ProblemCache } from '../variants/problem-cache.js';
import { VariantEngine } from '../variants/variant-engine.js';
import { markOptions, nextAttempt, type Work } from './marking.js';
import { findOvertaking, mayBeOvertaken, saveInPlaceOf } from './overtaking.js';
import { attemptRefusal, requireKnownAnswers, requireReadable } from './refusals.js';
import { toStoredSubmission, type StoredSubmission, type Typed } from './stored-submission.js';
import { SubmissionStore } from './submission-store.js';
import { mapSubmission } from './submission.mapper.js';
import type { ReceiptReply } from './submission.schemas.js';
import { Turns } from './turns.js';
import { Worksheets, type Asked } from './worksheets.js';

export interface SubmitInput extends Asked {
  readonly answers: Typed;
  readonly idempotencyKey: string | null;
}

/** With pauses that grow, about twenty seconds in all: longer than any batch of a regrade holds a student. */
const MOST_TRIES = 100;
const PAUSE_STEP_MS = 8;

/** Read, mark, and save if nothing has changed meanwhile; otherwise go round again. No lock is held while marking. */
@Injectable()
export class SubmitService {
  /** Only saves wasted tries within this process. The standing's revision is what keeps attempts within the limit. */
  private readonly turns = new Turns();

  constructor(
    private readonly store: SubmissionStore,
    private readonly worksheets: Worksheets,
    private readonly engine: VariantEngine,
    private readonly problems: ProblemCache,
    private readonly prisma: PrismaService,
    private readonly settings: Settings,
    private readonly clock: Clock,
  ) {}

  submit(bearer: Bearer, input: SubmitInput): Promise<ReceiptReply> {
    const receivedAt = this.clock.now();
    return this.turns.take(input.variantId + bearer.hash, async () => {
      for (let tries = 0; tries < MOST_TRIES; tries++) {
        const receipt = await this.tryOnce(bearer, input, receivedAt);
        if (receipt) return receipt;
        await sleep(Math.random() * PAUSE_STEP_MS * tries);
      }
      throw new ApiError(503, 'busy', 'The submission was not saved. Send it again.', { retryAfter: 1 });
    });
  }

  private async tryOnce(bearer: Bearer, input: SubmitInput, receivedAt: Date): Promise<ReceiptReply | undefined> {
    const { idempotencyKey, answers: typed } = input;
    const { rules, standing, variant, locale, repeatedId } = await this.worksheets.open(bearer, input, 'owner');
    const submission = repeatedId
      ? toStoredSubmission(await this.prisma.submission.findUniqueOrThrow({ where: { id: repeatedId } }))
      : await this.record(rules, standing, variant, { typed, locale, receivedAt, idempotencyKey, isAutomatic: false });
    if (!submission) return undefined;

    const audience = { locale, seesMarks: showsMarks(rules, standing, receivedAt) };
    const left = attemptsLeft(rules, standing, submission.attempt);
    // On Node 20, a spread that is followed by a new key is several times slower.
    return Object.assign(mapSubmission(submission, rules, standing, audience), { attemptsLeft: left });
  }

  private async record(
    rules: Rules,
    standing: Standing,
    variant: DealtVariant,
    work: Work,
  ): Promise<StoredSubmission | undefined> {
    const now = work.receivedAt;
    const overtaking =
      mayBeOvertaken(rules, standing, this.clock.now()) &&
      (await findOvertaking(this.prisma, this.problems, { rules, standing, variantId: variant.id }, now));
    const position = overtaking ? { ...standing, tallies: overtaking.tallies } : standing;
    const refusal = attemptRefusal(rules, position, variant, now);
    if (refusal) throw refusal;
    const restedAt = this.spendAllowance(standing, now);
    requireKnownAnswers(variant, work.typed);
    const marks = await this.engine.mark(variant, work.typed, markOptions(rules, work));
    requireReadable(marks, work.locale);
    const { submission, tally } = nextAttempt(rules, position, variant, work, marks);

    const { itemId } = variant;
    const changed = { tallies: { ...standing.tallies, [itemId]: tally }, restedAt };
    const occasion = {
      cause: 'submission',
      now,
      itemId,
      actorId: standing.userId,
      submitted: [{ itemId, submission }],
    } as const;
    const entry = entryFor(rules, standing, changed, occasion);
    const isSaved = overtaking
      ? await this.prisma.$transaction((tx) => saveInPlaceOf(tx, overtaking, entry, now))
      : await this.store.save(entry);
    return isSaved ? submission : undefined;
  }

  private spendAllowance(standing: Standing, now: Date): number {
    const verdict = throttle(standing.restedAt, now, this.settings.submissionsPerMinute);
    if ('restedAt' in verdict) return verdict.restedAt;
    const retryAfter = verdict.waitSeconds;
    throw new ApiError(429, 'rate-limited', 'Too many submissions. Wait a moment; no attempt was used.', {
      retryAfter,
    });
  }
}
