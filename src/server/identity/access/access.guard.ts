import { Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { FastifyRequest } from 'fastify';
import { requireAdmin, requireCourseCreator } from './account-access.js';
import { Rule, type Permission } from './allow.js';
import type { Auth } from './auth.js';
import { Authenticator } from './authenticator.js';
import { requireAuthoringRoute } from './authoring-routes.js';
import { forbidden, requireRoleSomewhere } from './course-access.js';

/** What can be refused without knowing the record. The service, which loads it, checks the rest. */
const SCREENS: Partial<Record<Permission, (auth: Auth) => void>> = {
  staff: (auth) => requireRoleSomewhere(auth, 'staff'),
  instructor: (auth) => requireRoleSomewhere(auth, 'instructor'),
  'course-creator': requireCourseCreator,
  administrator: requireAdmin,
};

@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly authenticator: Authenticator,
  ) {}

  canActivate(context: ExecutionContext): true | Promise<true> {
    const rule = this.reflector.get(Rule, context.getHandler());
    if (!rule) throw forbidden('This route declares no permission, so nobody may use it.');
    if (rule.permission === 'anyone') return true;

    const request = context.switchToHttp().getRequest<FastifyRequest>();
    request.bearer = this.authenticator.readBearer(request.headers);
    if (rule.resolvesToken) return true;
    return this.authenticator.authenticate(request.bearer).then((auth) => {
      SCREENS[rule.permission]?.(auth);
      if (auth.token.authoringOnly) requireAuthoringRoute(request);
      request.auth = auth;
      return true;
    });
  }
}
