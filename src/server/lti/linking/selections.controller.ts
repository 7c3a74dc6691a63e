import { Body, Controller, Get, Post, Query, Res, UseFilters } from '@nestjs/common';
import { ApiExcludeEndpoint } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Allow, Caller } from '../../identity/access/allow.js';
import type { Auth } from '../../identity/access/auth.js';
import { IdParam } from '../../infrastructure/http/id-param.js';
import { Returns } from '../../infrastructure/http/returns.js';
import { FaultFilter } from '../pages/fault-filter.js';
import { returnPage } from '../pages/pages.js';
import { sendPage } from '../pages/send-page.js';
import {
  choiceBody,
  choiceReply,
  selectionView,
  ticketQuery,
  type ChoiceBody,
  type ChoiceReply,
  type SelectionView,
  type TicketQuery,
} from './selections.schemas.js';
import { SelectionsService } from './selections.service.js';

@Controller('lti')
export class SelectionsController {
  constructor(private readonly selections: SelectionsService) {}

  @Get('selections/:id')
  @Allow('instructor')
  @Returns(selectionView)
  get(@Caller() auth: Auth, @IdParam() id: string): Promise<SelectionView> {
    return this.selections.get(auth, id);
  }

  @Post('selections/:id')
  @Allow('instructor')
  @Returns(choiceReply)
  choose(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Body({ schema: choiceBody }) body: ChoiceBody,
  ): Promise<ChoiceReply> {
    return this.selections.choose(auth, id, body);
  }

  /** The web app's own policy lets no form leave it, so this page posts the answer to the LMS. */
  @Get('choose')
  @Allow('anyone')
  @ApiExcludeEndpoint()
  @UseFilters(FaultFilter)
  async answer(@Query({ schema: ticketQuery }) { ticket }: TicketQuery, @Res() reply: FastifyReply): Promise<void> {
    const { returnUrl, jwt } = await this.selections.redeem(ticket);
    sendPage(reply, returnPage(returnUrl, jwt));
  }
}
