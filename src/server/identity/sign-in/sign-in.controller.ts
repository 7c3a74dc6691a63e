import { Body, Controller, Delete, Ip, Post, Put } from '@nestjs/common';
import { Returns } from '../../infrastructure/http/returns.js';
import { Allow, Caller } from '../access/allow.js';
import type { Auth } from '../access/auth.js';
import {
  passwordChangeBody,
  session,
  signInBody,
  type PasswordChangeBody,
  type Session,
  type SignInBody,
} from './sign-in.schemas.js';
import { SignInService } from './sign-in.service.js';

@Controller()
export class SignInController {
  constructor(private readonly service: SignInService) {}

  @Post('sessions')
  @Allow('anyone')
  @Returns(session, 201)
  signIn(@Body({ schema: signInBody }) body: SignInBody, @Ip() address: string): Promise<Session> {
    return this.service.signIn(body, address);
  }

  @Delete('sessions/current')
  @Allow('signed-in')
  @Returns(null, 204)
  signOut(@Caller() auth: Auth): Promise<void> {
    return this.service.signOut(auth);
  }

  @Put('me/password')
  @Allow('signed-in')
  @Returns(session)
  changePassword(
    @Caller() auth: Auth,
    @Body({ schema: passwordChangeBody }) body: PasswordChangeBody,
    @Ip() address: string,
  ): Promise<Session> {
    return this.service.changePassword(auth, body, address);
  }
}
