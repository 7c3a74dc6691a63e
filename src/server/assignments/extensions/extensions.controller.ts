import { Body, Controller, Delete, Get, Put, Query } from '@nestjs/common';
import { Allow, Caller } from '../../identity/access/allow.js';
import type { Auth } from '../../identity/access/auth.js';
import { IdParam } from '../../infrastructure/http/id-param.js';
import { pageQuery, type Page, type PageQuery } from '../../infrastructure/http/paging.js';
import { Returns } from '../../infrastructure/http/returns.js';
import * as schemas from './extension.schemas.js';
import { ExtensionsService } from './extensions.service.js';

@Controller('assignments/:id')
export class ExtensionsController {
  constructor(private readonly extensions: ExtensionsService) {}

  @Get('extensions')
  @Allow('staff')
  @Returns(schemas.extensionPage)
  listExtensions(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @Query({ schema: pageQuery }) query: PageQuery,
  ): Promise<Page<schemas.ExtensionReply>> {
    return this.extensions.list(auth, id, query);
  }

  @Put('students/:userId/extension')
  @Allow('instructor')
  @Returns(schemas.extensionReply)
  setExtension(
    @Caller() auth: Auth,
    @IdParam() id: string,
    @IdParam('userId') userId: string,
    @Body({ schema: schemas.extensionInput }) input: schemas.ExtensionInput,
  ): Promise<schemas.ExtensionReply> {
    return this.extensions.set(auth, id, userId, input);
  }

  @Delete('students/:userId/extension')
  @Allow('instructor')
  @Returns(null, 204)
  removeExtension(@Caller() auth: Auth, @IdParam() id: string, @IdParam('userId') userId: string): Promise<void> {
    return this.extensions.remove(auth, id, userId);
  }
}
