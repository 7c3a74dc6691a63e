import { Controller, Get, Post, Put, Query, Req, Res } from '@nestjs/common';
import { ApiHeader } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Allow, bearerOf, Caller } from '../identity/access/allow.js';
import type { Auth } from '../identity/access/auth.js';
import { JSON_TYPE } from '../infrastructure/http/encoded-json.js';
import { IdParam } from '../infrastructure/http/id-param.js';
import type { Page } from '../infrastructure/http/paging.js';
import { Returns } from '../infrastructure/http/returns.js';
import { readAnswersRequest, readIdempotencyKey, TakesAnswers, type AnswersRequest } from './answers-request.js';
import { DraftsService } from './drafts.service.js';
import { HistoryService } from './history.service.js';
import * as schemas from './submission.schemas.js';
import { SubmitService } from './submit.service.js';

/**
 * The routes that students call all the time send their own replies. For a reply that Nest sends, it keeps the request
 * in a WeakMap, which V8 clears too late to spare most of it the move to the old generation.
 */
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
  @TakesAnswers()
  @Returns(schemas.receiptReply, 201)
  async submit(@Req() request: AnswersRequest, @Res() reply: FastifyReply): Promise<void> {
    const { variantId, answers, locale } = readAnswersRequest(request);
    const idempotencyKey = readIdempotencyKey(request);
    reply.send(await this.submitter.submit(bearerOf(request), { variantId, answers, locale, idempotencyKey }));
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
  @TakesAnswers()
  @Returns(schemas.readingsReply)
  async readAnswers(@Req() request: AnswersRequest, @Res() reply: FastifyReply): Promise<void> {
    const readings = await this.drafts.read(bearerOf(request), readAnswersRequest(request));
    reply.type(JSON_TYPE).send(readings);
  }

  @Put('draft')
  @Allow('owner', { resolvesToken: true })
  @TakesAnswers()
  @Returns(schemas.draftReply)
  async saveDraft(@Req() request: AnswersRequest, @Res() reply: FastifyReply): Promise<void> {
    reply.send(await this.drafts.save(bearerOf(request), readAnswersRequest(request)));
  }
}
