import { Controller, Delete, Get, Post, Query } from '@nestjs/common';
import { Allow, Caller } from '../../identity/access/allow.js';
import type { Auth } from '../../identity/access/auth.js';
import { IdParam } from '../../infrastructure/http/id-param.js';
import { pageQuery, type Page, type PageQuery } from '../../infrastructure/http/paging.js';
import { Returns } from '../../infrastructure/http/returns.js';
import { localeQuery, type LocaleQuery } from '../../variants/locale-query.js';
import { sittingPage, sittingReply, type SittingReply, type SittingSummary } from './sitting.schemas.js';
import { SittingService } from './sitting.service.js';

@Controller()
export class SittingController {
  constructor(private readonly sittings: SittingService) {}

  @Get('courses/:id/sittings')
  @Allow('member')
  @Returns(sittingPage)
  listSittings(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: pageQuery }) query: PageQuery,
  ): Promise<Page<SittingSummary>> {
    return this.sittings.list(auth, id, query);
  }

  @Get('assignments/:id/sitting')
  @Allow('member')
  @Returns(sittingReply)
  getSitting(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: localeQuery }) query: LocaleQuery,
  ): Promise<SittingReply> {
    return this.sittings.get(auth, id, query);
  }

  @Post('assignments/:id/start')
  @Allow('member')
  @Returns(sittingReply)
  startTimer(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: localeQuery }) query: LocaleQuery,
  ): Promise<SittingReply> {
    return this.sittings.start(auth, id, query);
  }

  @Post('assignments/:id/trial')
  @Allow('staff')
  @Returns(sittingReply, 201)
  beginTrial(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: localeQuery }) query: LocaleQuery,
  ): Promise<SittingReply> {
    return this.sittings.beginTrial(auth, id, query);
  }

  @Delete('assignments/:id/trial')
  @Allow('staff')
  @Returns(null, 204)
  endTrial(@Caller() auth: Auth, @IdParam() id: string): Promise<void> {
    return this.sittings.endTrial(auth, id);
  }
}
