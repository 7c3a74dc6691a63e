import { Body, Controller, Get, Post } from '@nestjs/common';
import { problemJsonSchema } from '../../../engine/index.js';
import { Allow, Caller } from '../../identity/access/allow.js';
import type { Auth } from '../../identity/access/auth.js';
import { Returns } from '../../infrastructure/http/returns.js';
import {
  checkBody,
  checkResult,
  jsonSchema,
  preview,
  previewBody,
  type CheckBody,
  type CheckResult,
  type Preview,
  type PreviewBody,
} from './authoring.schemas.js';
import { AuthoringService } from './authoring.service.js';

@Controller()
export class AuthoringController {
  private formatSchema?: object;

  constructor(private readonly authoring: AuthoringService) {}

  @Post('authoring/preview')
  @Allow('staff')
  @Returns(preview)
  preview(@Caller() auth: Auth, @Body({ schema: previewBody }) body: PreviewBody): Promise<Preview> {
    return this.authoring.preview(auth, body);
  }

  @Post('authoring/check')
  @Allow('staff')
  @Returns(checkResult)
  check(@Caller() auth: Auth, @Body({ schema: checkBody }) body: CheckBody): Promise<CheckResult> {
    return this.authoring.check(auth, body);
  }

  /** Open, so that an editor's `$schema` can point at it. */
  @Get('problem-schema.json')
  @Allow('anyone')
  @Returns(jsonSchema)
  schema(): object {
    return (this.formatSchema ??= problemJsonSchema());
  }
}
