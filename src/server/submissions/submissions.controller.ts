import { Body, Controller, createParamDecorator, Get, Post, Put, Query } from '@nestjs/common';
import { ApiHeader } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { Allow, Caller, Presented } from '../identity/access/allow.js';
import type { Auth } from '../identity/access/auth.js';
import type { Bearer } from '../identity/access/authenticator.js';
import { IdParam } from '../infrastructure/http/id-param.js';
import type { Page } from '../infrastructure/http/paging.js';
import { Returns } from '../infrastructure/http/returns.js';
import { validate } from '../infrastructure/http/validation.js';
import { localeQuery, type LocaleQuery } from '../variants/locale-query.js';
import { DraftsService } from './drafts.service.js';
import { HistoryService } from './history.service.js';
import * as schemas from './submission.schemas.js';
import { SubmitService } from './submit.service.js';

const IdempotencyKey = createParamDecorator((_data, context): string | null => {
  const key = context.switchToHttp().getRequest<FastifyRequest>().headers['idempotency-key'];
  return key === undefined ? null : validate(schemas.idempotencyHeader, { 'Idempotency-Key': key })['Idempotency-Key'];
});

@Controller('variants/:id')
export class SubmissionsController {
  constructor(
    private readonly submitter: SubmitService,
    private readonly history: HistoryService,
    private readonly drafts: DraftsService,
  ) {}

  @Post('submissions')
  @Allow('owner', { resolvesToken: true })
  @ApiHeader({ name: 'Idempotency-Key', required: false, description: 'A repeated key gets the first result.' })
  @Returns(schemas.receiptReply, 201)
  submit(
    @Presented() bearer: Bearer,
    @IdParam() variantId: string,
    @Body({ schema: schemas.answersInput }) { answers }: schemas.AnswersInput,
    @Query({ schema: localeQuery }) { locale }: LocaleQuery,
    @IdempotencyKey() idempotencyKey: string | null,
  ): Promise<schemas.ReceiptReply> {
    return this.submitter.submit(bearer, { variantId, answers, locale, idempotencyKey });
  }

  @Get('submissions')
  @Allow('owner-or-staff')
  @Returns(schemas.submissionPage)
  listSubmissions(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: schemas.historyQuery }) query: schemas.HistoryQuery,
  ): Promise<Page<schemas.SubmissionReply>> {
    return this.history.list(auth, id, query);
  }

  @Post('readings')
  @Allow('owner-or-staff', { resolvesToken: true })
  @Returns(schemas.readingsReply)
  readAnswers(
    @Presented() bearer: Bearer,
    @IdParam() variantId: string,
    @Body({ schema: schemas.answersInput }) { answers }: schemas.AnswersInput,
    @Query({ schema: localeQuery }) { locale }: LocaleQuery,
  ): Promise<schemas.ReadingsReply> {
    return this.drafts.read(bearer, { variantId, answers, locale });
  }

  @Put('draft')
  @Allow('owner', { resolvesToken: true })
  @Returns(schemas.draftReply)
  saveDraft(
    @Presented() bearer: Bearer,
    @IdParam() variantId: string,
    @Body({ schema: schemas.answersInput }) { answers }: schemas.AnswersInput,
    @Query({ schema: localeQuery }) { locale }: LocaleQuery,
  ): Promise<schemas.DraftReply> {
    return this.drafts.save(bearer, { variantId, answers, locale });
  }
}
