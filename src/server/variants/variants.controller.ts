import { Controller, Get, Post, Query, Res, type StreamableFile } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { Allow, Caller } from '../identity/access/allow.js';
import type { Auth } from '../identity/access/auth.js';
import { IdParam } from '../infrastructure/http/id-param.js';
import { MayReturn, Returns } from '../infrastructure/http/returns.js';
import { localeQuery, type LocaleQuery } from './locale-query.js';
import { OwnVariantService } from './own-variant.service.js';
import * as schemas from './variant.schemas.js';
import { VariantsService } from './variants.service.js';

@Controller()
export class VariantsController {
  constructor(
    private readonly own: OwnVariantService,
    private readonly variants: VariantsService,
  ) {}

  @Get('items/:id/variant')
  @Allow('member')
  @Returns(schemas.variantReply)
  @MayReturn(schemas.pendingReply, 202)
  async getOwnVariant(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: localeQuery }) query: LocaleQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<StreamableFile | schemas.PendingReply> {
    return acceptIfPending(reply, await this.own.get(auth, id, query));
  }

  @Post('items/:id/variant')
  @Allow('member')
  @Returns(schemas.pendingReply, 202)
  async renewVariant(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<schemas.PendingReply> {
    return acceptIfPending(reply, await this.own.renew(auth, id));
  }

  @Get('variants/:id')
  @Allow('owner-or-staff')
  @Returns(schemas.variantReply)
  getVariant(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: localeQuery }) query: LocaleQuery,
  ): Promise<StreamableFile> {
    return this.variants.get(auth, id, query);
  }

  @Get('variants/:id/solution')
  @Allow('owner-or-staff')
  @Returns(schemas.solutionReply)
  getSolution(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: localeQuery }) query: LocaleQuery,
  ): Promise<schemas.SolutionReply> {
    return this.variants.solution(auth, id, query);
  }

  @Get('variants/:id/key')
  @Allow('staff')
  @Returns(schemas.keyReply)
  getKey(@Caller() auth: Auth, @IdParam() id: string): Promise<schemas.KeyReply> {
    return this.variants.key(auth, id);
  }
}

function acceptIfPending<Body extends object>(reply: FastifyReply, body: Body): Body {
  if ('status' in body) void reply.status(202).header('Retry-After', 1);
  return body;
}
