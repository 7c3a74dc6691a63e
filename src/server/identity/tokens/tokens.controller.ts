import { Body, Controller, Delete, Get, Post, Query } from '@nestjs/common';
import { IdParam } from '../../infrastructure/http/id-param.js';
import { pageOf, pageQuery, type Page, type PageQuery } from '../../infrastructure/http/paging.js';
import { Returns } from '../../infrastructure/http/returns.js';
import { Allow, Caller } from '../access/allow.js';
import type { Auth } from '../access/auth.js';
import { newToken, tokenBody, tokenView, type NewToken, type TokenBody, type TokenView } from './tokens.schemas.js';
import { TokensService } from './tokens.service.js';

@Controller('users/:id/tokens')
export class TokensController {
  constructor(private readonly tokens: TokensService) {}

  @Post()
  @Allow('self')
  @Returns(newToken, 201)
  create(@Caller() auth: Auth, @IdParam() id: string, @Body({ schema: tokenBody }) body: TokenBody): Promise<NewToken> {
    return this.tokens.create(auth, id, body);
  }

  @Get()
  @Allow('self')
  @Returns(pageOf(tokenView))
  list(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: pageQuery }) query: PageQuery,
  ): Promise<Page<TokenView>> {
    return this.tokens.list(auth, id, query);
  }

  @Delete(':tokenId')
  @Allow('self')
  @Returns(null, 204)
  revoke(@Caller() auth: Auth, @IdParam() id: string, @IdParam('tokenId') tokenId: string): Promise<void> {
    return this.tokens.revoke(auth, id, tokenId);
  }
}
