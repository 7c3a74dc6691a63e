import { Body, Controller, Ip, Post } from '@nestjs/common';
import { IdParam } from '../../infrastructure/http/id-param.js';
import { Returns } from '../../infrastructure/http/returns.js';
import { Allow, Caller } from '../access/allow.js';
import type { Auth } from '../access/auth.js';
import { session, type Session } from '../sign-in/sign-in.schemas.js';
import {
  issuedLink,
  linkBody,
  linkDetails,
  redeemBody,
  setupBody,
  type IssuedLink,
  type LinkBody,
  type LinkDetails,
  type RedeemBody,
  type SetupBody,
} from './links.schemas.js';
import { LinksService } from './links.service.js';
import { SetupService } from './setup.service.js';

@Controller()
export class LinksController {
  constructor(
    private readonly links: LinksService,
    private readonly setup: SetupService,
  ) {}

  @Post('setup')
  @Allow('anyone')
  @Returns(session, 201)
  setUp(@Body({ schema: setupBody }) body: SetupBody): Promise<Session> {
    return this.setup.createAdministrator(body);
  }

  @Post('users/:id/link')
  @Allow('administrator')
  @Returns(issuedLink, 201)
  issue(@Caller() auth: Auth, @IdParam() id: string): Promise<IssuedLink> {
    return this.links.issueForAccount(auth, id);
  }

  @Post('links/inspect')
  @Allow('anyone')
  @Returns(linkDetails)
  inspect(@Body({ schema: linkBody }) body: LinkBody): Promise<LinkDetails> {
    return this.links.inspect(body);
  }

  @Post('links/redeem')
  @Allow('anyone')
  @Returns(session, 201)
  redeem(@Body({ schema: redeemBody }) body: RedeemBody, @Ip() address: string): Promise<Session> {
    return this.links.redeem(body, address);
  }
}
