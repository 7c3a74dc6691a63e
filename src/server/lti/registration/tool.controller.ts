import { Body, Controller, Delete, Get, Post, Query } from '@nestjs/common';
import { Allow, Caller } from '../../identity/access/allow.js';
import type { Auth } from '../../identity/access/auth.js';
import { IdParam } from '../../infrastructure/http/id-param.js';
import { pageOf, pageQuery, type Page, type PageQuery } from '../../infrastructure/http/paging.js';
import { Returns } from '../../infrastructure/http/returns.js';
import { LmsInvitationsService } from './invitations.service.js';
import {
  invitationBody,
  invitationView,
  newInvitation,
  toolView,
  type InvitationBody,
  type InvitationView,
  type NewInvitation,
  type ToolView,
} from './registration.schemas.js';
import { ToolService } from './tool.service.js';

@Controller('lti')
export class ToolController {
  constructor(
    private readonly tool: ToolService,
    private readonly invitations: LmsInvitationsService,
  ) {}

  @Get('tool')
  @Allow('administrator')
  @Returns(toolView)
  describe(@Caller() auth: Auth): Promise<ToolView> {
    return this.tool.describe(auth);
  }

  @Post('keys')
  @Allow('administrator')
  @Returns(toolView, 201)
  rotateKey(@Caller() auth: Auth): Promise<ToolView> {
    return this.tool.rotateKey(auth);
  }

  @Delete('keys/:id')
  @Allow('administrator')
  @Returns(null, 204)
  withdrawKey(@Caller() auth: Auth, @IdParam() id: string): Promise<void> {
    return this.tool.withdrawKey(auth, id);
  }

  @Post('invitations')
  @Allow('administrator')
  @Returns(newInvitation, 201)
  invite(@Caller() auth: Auth, @Body({ schema: invitationBody }) body: InvitationBody): Promise<NewInvitation> {
    return this.invitations.create(auth, body);
  }

  @Get('invitations')
  @Allow('administrator')
  @Returns(pageOf(invitationView))
  listInvitations(@Caller() auth: Auth, @Query({ schema: pageQuery }) query: PageQuery): Promise<Page<InvitationView>> {
    return this.invitations.list(auth, query);
  }

  @Delete('invitations/:id')
  @Allow('administrator')
  @Returns(null, 204)
  revokeInvitation(@Caller() auth: Auth, @IdParam() id: string): Promise<void> {
    return this.invitations.revoke(auth, id);
  }
}
