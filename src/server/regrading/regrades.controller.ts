import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { Allow, Caller } from '../identity/access/allow.js';
import type { Auth } from '../identity/access/auth.js';
import { IdParam } from '../infrastructure/http/id-param.js';
import { pageQuery, type Page, type PageQuery } from '../infrastructure/http/paging.js';
import { Returns } from '../infrastructure/http/returns.js';
import * as schemas from './regrade.schemas.js';
import { RegradesService } from './regrades.service.js';

@Controller()
export class RegradesController {
  constructor(private readonly regrades: RegradesService) {}

  @Post('assignments/:id/regrades')
  @Allow('instructor')
  @Returns(schemas.regradeReply, 202)
  previewRegrade(@Caller() auth: Auth, @IdParam() id: string): Promise<schemas.RegradeReply> {
    return this.regrades.preview(auth, id);
  }

  @Get('assignments/:id/regrades')
  @Allow('staff')
  @Returns(schemas.regradePage)
  listRegrades(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: pageQuery }) query: PageQuery,
  ): Promise<Page<schemas.RegradeSummary>> {
    return this.regrades.list(auth, id, query);
  }

  @Get('regrades/:id')
  @Allow('staff')
  @Returns(schemas.regradeReply)
  getRegrade(@Caller() auth: Auth, @IdParam() id: string): Promise<schemas.RegradeReply> {
    return this.regrades.get(auth, id);
  }

  @Get('regrades/:id/effects')
  @Allow('staff')
  @Returns(schemas.effectPage)
  listRegradeEffects(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: pageQuery }) query: PageQuery,
  ): Promise<Page<schemas.EffectReply>> {
    return this.regrades.effects(auth, id, query);
  }

  @Post('regrades/:id/apply')
  @Allow('instructor')
  @Returns(schemas.regradeReply, 202)
  applyRegrade(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Body({ schema: schemas.applyInput }) input: schemas.ApplyInput,
  ): Promise<schemas.RegradeReply> {
    return this.regrades.apply(auth, id, input);
  }
}
