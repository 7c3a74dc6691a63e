import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { Allow, Caller } from '../../identity/access/allow.js';
import type { Auth } from '../../identity/access/auth.js';
import { issuedLink, type IssuedLink } from '../../identity/links/links.schemas.js';
import { IdParam } from '../../infrastructure/http/id-param.js';
import { pageOf, type Page } from '../../infrastructure/http/paging.js';
import { Returns } from '../../infrastructure/http/returns.js';
import { InvitationsService } from './invitations.service.js';
import {
  invitations,
  memberBody,
  memberChanges,
  memberQuery,
  memberRemoval,
  memberView,
  type Invitations,
  type MemberBody,
  type MemberChanges,
  type MemberQuery,
  type MemberRemoval,
  type MemberView,
} from './members.schemas.js';
import { MembersService } from './members.service.js';

@Controller('courses/:id')
export class MembersController {
  constructor(
    private readonly members: MembersService,
    private readonly invitations: InvitationsService,
  ) {}

  @Post('members')
  @Allow('instructor')
  @Returns(memberView, 201)
  add(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Body({ schema: memberBody }) body: MemberBody,
  ): Promise<MemberView> {
    return this.members.add(auth, id, body);
  }

  @Get('members')
  @Allow('staff')
  @Returns(pageOf(memberView))
  list(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: memberQuery }) query: MemberQuery,
  ): Promise<Page<MemberView>> {
    return this.members.list(auth, id, query);
  }

  @Get('members/:userId')
  @Allow('staff')
  @Returns(memberView)
  get(@Caller() auth: Auth, @IdParam() id: string, @IdParam('userId') userId: string): Promise<MemberView> {
    return this.members.get(auth, id, userId);
  }

  @Patch('members/:userId')
  @Allow('instructor')
  @Returns(memberView)
  update(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @IdParam('userId') userId: string,
    @Body({ schema: memberChanges }) body: MemberChanges,
  ): Promise<MemberView> {
    return this.members.update(auth, id, userId, body);
  }

  @Delete('members/:userId')
  @Allow('instructor')
  @Returns(null, 204)
  remove(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @IdParam('userId') userId: string,
    @Query({ schema: memberRemoval }) query: MemberRemoval,
  ): Promise<void> {
    return this.members.remove(auth, id, userId, query);
  }

  @Post('members/:userId/link')
  @Allow('instructor')
  @Returns(issuedLink, 201)
  inviteOrReset(@Caller() auth: Auth, @IdParam() id: string, @IdParam('userId') userId: string): Promise<IssuedLink> {
    return this.invitations.inviteOrReset(auth, id, userId);
  }

  @Post('invitations')
  @Allow('instructor')
  @Returns(invitations, 201)
  inviteAll(@Caller() auth: Auth, @IdParam() id: string): Promise<Invitations> {
    return this.invitations.inviteAll(auth, id);
  }
}
