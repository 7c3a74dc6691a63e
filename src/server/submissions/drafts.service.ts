import { Injectable } from '@nestjs/common';
import { marksDrafts, scheduleOf } from '../assignments/policy/schedule.js';
import type { Bearer } from '../identity/access/authenticator.js';
import { Clock } from '../infrastructure/clock.js';
import { DatabasePool } from '../infrastructure/database/pool.js';
import { requireProblemsShown } from '../variants/variant-access.js';
import { VariantEngine } from '../variants/variant-engine.js';
import type { ReadableAnswer } from './draft.js';
import { tallyOn } from './marking.js';
import { attemptRefusal, requireKnownAnswers } from './refusals.js';
import type { AnswersInput, DraftReply } from './submission.schemas.js';
import { Worksheets, type Asked } from './worksheets.js';

/**
 * The update has the worker come back for a draft that arrived in time, but lands just after the work was closed.
 * Counting its rows makes it run first, so that the standing is locked before the draft, as it is for a deletion.
 */
const SAVE_DRAFT = `
  WITH reminder AS (
    UPDATE "Participation" SET "reviewAt" = coalesce("reviewAt", $7::timestamptz) WHERE id = $6 AND $7::timestamptz IS NOT NULL
    RETURNING id
  )
  INSERT INTO "Draft" AS draft ("variantId", typed, readable, locale, "savedAt")
  SELECT $1::uuid, $2::jsonb, $3::jsonb, $4::text, $5::timestamptz FROM (SELECT count(*) FROM reminder) AS reminded
  ON CONFLICT ("variantId") DO UPDATE
  SET typed = excluded.typed, readable = draft.readable || excluded.readable, locale = excluded.locale,
    "savedAt" = excluded."savedAt"
  WHERE draft."savedAt" <= excluded."savedAt"`;

/** What happens while a student types. Neither costs an attempt, and neither says anything of correctness. */
@Injectable()
export class DraftsService {
  constructor(
    private readonly worksheets: Worksheets,
    private readonly engine: VariantEngine,
    private readonly pool: DatabasePool,
    private readonly clock: Clock,
  ) {}

  /** A `ReadingsReply`, as JSON. */
  async read(bearer: Bearer, input: Asked & AnswersInput): Promise<Uint8Array> {
    const { rules, standing, variant, isOwn, locale } = await this.worksheets.open(bearer, input, 'owner-or-staff');
    if (isOwn) requireProblemsShown(rules, standing, this.clock.now());
    requireKnownAnswers(variant, input.answers);
    return this.engine.readings(variant, input.answers, locale);
  }

  async save(bearer: Bearer, input: Asked & AnswersInput): Promise<DraftReply> {
    const now = this.clock.now();
    const { rules, standing, variant, locale } = await this.worksheets.open(bearer, input, 'owner');
    const refusal = attemptRefusal(rules, standing, variant, now);
    if (refusal) throw refusal;

    const { answers } = input;
    const { attempts } = tallyOn(variant, standing);
    requireKnownAnswers(variant, answers);
    const readable = Object.entries(await this.engine.readable(variant, answers, locale)).map(
      ([name, text]): [string, ReadableAnswer] => [name, { text, attempts, at: now.getTime() }],
    );
    const draft = [variant.id, JSON.stringify(answers), JSON.stringify(Object.fromEntries(readable)), locale, now];
    const markedAt = marksDrafts(rules) ? scheduleOf(rules, standing).endsAt : null;
    await this.pool.runPrepared('save-draft', SAVE_DRAFT, [...draft, standing.id, markedAt]);
    return { answers, savedAt: now };
  }
}
