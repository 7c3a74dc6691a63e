import { Controller, Get, Query, Res, UseFilters } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Allow } from '../../identity/access/allow.js';
import { Settings } from '../../infrastructure/settings/settings.js';
import { ToolKeys } from '../keys/tool-keys.js';
import { FaultFilter } from '../pages/fault-filter.js';
import { registeredPage } from '../pages/pages.js';
import { sendPage } from '../pages/send-page.js';
import { DynamicRegistration } from './dynamic-registration.js';
import { registrationQuery, type RegistrationQuery } from './registration.schemas.js';
import { canvasConfiguration } from './tool-configuration.js';

/** What an LMS fetches or opens to learn about the tool. */
@Controller('lti')
@ApiExcludeController()
export class DiscoveryController {
  constructor(
    private readonly keys: ToolKeys,
    private readonly registration: DynamicRegistration,
    private readonly settings: Settings,
  ) {}

  @Get('jwks')
  @Allow('anyone')
  keySet(): Promise<object> {
    return this.keys.keySet();
  }

  @Get('canvas.json')
  @Allow('anyone')
  canvas(): object {
    return canvasConfiguration(this.settings.publicUrl);
  }

  @Get('register')
  @Allow('anyone')
  @UseFilters(FaultFilter)
  async register(
    @Query({ schema: registrationQuery }) query: RegistrationQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    await this.registration.register(query);
    sendPage(reply, registeredPage);
  }
}
