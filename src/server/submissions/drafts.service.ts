import { Injectable } from '@nestjs/common';
import { mathHtml, previewAnswer, translate, type Preview } from '../../engine/index.js';
import { marksDrafts, scheduleOf } from '../assignments/policy/schedule.js';
import type { Auth } from '../identity/access/auth.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import type { DealtVariant } from '../variants/dealt-variant.js';
import type { LocaleQuery } from '../variants/locale-query.js';
import { VariantAccess } from '../variants/variant-access.js';
import type { ReadableAnswer } from './draft.js';
import { attemptRefusal, requireKnownAnswers } from './refusals.js';
import type { Typed } from './stored-submission.js';
import type { AnswersInput, DraftReply, ReadingsReply } from './submission.schemas.js';

/** What happens while a student types. Neither costs an attempt, and neither says anything of correctness. */
@Injectable()
export class DraftsService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly access: VariantAccess,
  ) {}

  async read(auth: Auth, variantId: string, input: AnswersInput & LocaleQuery): Promise<ReadingsReply> {
    const { variant } = await this.access.open(auth, variantId, 'owner-or-staff');
    const locale = input.locale ?? auth.locale;
    const readings = readAnswers(variant, input.answers, locale);
    return { answers: Object.fromEntries(readings.map(({ name, preview }) => [name, mapReading(preview, locale)])) };
  }

  async save(
    auth: Auth,
    variantId: string,
    { answers, locale = auth.locale }: AnswersInput & LocaleQuery,
  ): Promise<DraftReply> {
    const { rules, standing, variant, tally, now } = await this.access.open(auth, variantId, 'owner');
    const refusal = attemptRefusal(rules, standing, variant, now);
    if (refusal) throw refusal;

    const { attempts } = tally;
    const readable = readAnswers(variant, answers, locale)
      .filter(({ preview }) => preview.status === 'read')
      .map(({ name, text }): [string, ReadableAnswer] => [name, { text, attempts }]);

    // The update has the worker come back for a draft that arrived in time, but lands just after the work was closed.
    await this.prisma.$executeRaw`
      WITH reminder AS (
        UPDATE "Participation" SET "reviewAt" = coalesce("reviewAt", ${scheduleOf(rules, standing).endsAt})
        WHERE id = ${standing.id}::uuid AND ${marksDrafts(rules)}
      )
      INSERT INTO "Draft" AS draft ("variantId", typed, readable, locale, "savedAt")
      VALUES (${variantId}::uuid, ${JSON.stringify(answers)}::jsonb, ${JSON.stringify(Object.fromEntries(readable))}::jsonb, ${locale}, ${now})
      ON CONFLICT ("variantId") DO UPDATE
      SET typed = excluded.typed, readable = draft.readable || excluded.readable, locale = excluded.locale,
        "savedAt" = excluded."savedAt"
      WHERE draft."savedAt" <= excluded."savedAt"`;
    return { answers, savedAt: now };
  }
}

function readAnswers(variant: DealtVariant, typed: Typed, locale: string) {
  requireKnownAnswers(variant, typed);
  const { problem, drawing } = variant;
  return Object.entries(typed).map(([name, text]) => ({
    name,
    text,
    preview: previewAnswer(problem, drawing, name, text, locale),
  }));
}

function mapReading({ status, readAs, tex, feedback }: Preview, locale: string): ReadingsReply['answers'][string] {
  const html = tex ? mathHtml(tex) : null;
  return { status, readAs, tex: tex ?? null, html, feedback: feedback && translate(feedback, locale) };
}
