import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { Allow, Caller } from '../../identity/access/allow.js';
import type { Auth } from '../../identity/access/auth.js';
import { IdParam } from '../../infrastructure/http/id-param.js';
import { pageOf, pageQuery, type Page, type PageQuery } from '../../infrastructure/http/paging.js';
import { Returns } from '../../infrastructure/http/returns.js';
import { PlatformsService } from './platforms.service.js';
import {
  platformBody,
  platformChanges,
  platformView,
  type PlatformBody,
  type PlatformChanges,
  type PlatformView,
} from './registration.schemas.js';

@Controller('lti/platforms')
export class PlatformsController {
  constructor(private readonly platforms: PlatformsService) {}

  @Post()
  @Allow('administrator')
  @Returns(platformView, 201)
  create(@Caller() auth: Auth, @Body({ schema: platformBody }) body: PlatformBody): Promise<PlatformView> {
    return this.platforms.create(auth, body);
  }

  @Get()
  @Allow('administrator')
  @Returns(pageOf(platformView))
  list(@Caller() auth: Auth, @Query({ schema: pageQuery }) query: PageQuery): Promise<Page<PlatformView>> {
    return this.platforms.list(auth, query);
  }

  @Get(':id')
  @Allow('administrator')
  @Returns(platformView)
  get(@Caller() auth: Auth, @IdParam() id: string): Promise<PlatformView> {
    return this.platforms.get(auth, id);
  }

  @Patch(':id')
  @Allow('administrator')
  @Returns(platformView)
  update(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Body({ schema: platformChanges }) body: PlatformChanges,
  ): Promise<PlatformView> {
    return this.platforms.update(auth, id, body);
  }

  @Delete(':id')
  @Allow('administrator')
  @Returns(null, 204)
  delete(@Caller() auth: Auth, @IdParam() id: string): Promise<void> {
    return this.platforms.delete(auth, id);
  }
}
