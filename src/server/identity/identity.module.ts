import { Global, Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AccessGuard } from './access/access.guard.js';
import { Authenticator } from './access/authenticator.js';
import { BuiltInAdministrator } from './access/built-in-administrator.js';
import { LinkIssuer } from './links/link-issuer.js';
import { LinksController } from './links/links.controller.js';
import { LinksService } from './links/links.service.js';
import { SetupService } from './links/setup.service.js';
import { RateLimits } from './rate-limits.js';
import { GuessLimits } from './sign-in/guess-limits.js';
import { Sessions } from './sign-in/sessions.js';
import { SignInController } from './sign-in/sign-in.controller.js';
import { SignInService } from './sign-in/sign-in.service.js';
import { TokensController } from './tokens/tokens.controller.js';
import { TokensService } from './tokens/tokens.service.js';
import { ProfileService } from './users/profile.service.js';
import { UsersController } from './users/users.controller.js';
import { UsersService } from './users/users.service.js';

const shared = [Authenticator, LinkIssuer, RateLimits, Sessions];

@Global()
@Module({
  controllers: [SignInController, LinksController, UsersController, TokensController],
  providers: [
    { provide: APP_GUARD, useClass: AccessGuard },
    ...shared,
    BuiltInAdministrator,
    GuessLimits,
    LinksService,
    ProfileService,
    SetupService,
    SignInService,
    TokensService,
    UsersService,
  ],
  exports: shared,
})
export class IdentityModule {}
