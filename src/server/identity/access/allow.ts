import { applyDecorators, createParamDecorator } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { ApiExtension, ApiSecurity } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import type { Auth } from './auth.js';
import type { Bearer } from './authenticator.js';
import type { CoursePermission } from './course-access.js';

declare module 'fastify' {
  interface FastifyRequest {
    bearer?: Bearer;
    auth?: Auth;
  }
}

export type Permission =
  | 'anyone'
  | 'signed-in'
  | CoursePermission
  /** An administrator, an instructor of any course, or someone who has been given the right. */
  | 'course-creator'
  /** Only the person whose work it is. */
  | 'owner'
  | 'owner-or-staff'
  /** The user whom the route names, or an administrator. */
  | 'self'
  | 'administrator';

export interface AccessRule {
  permission: Permission;
  /** The route's own first statement looks the token up, through `callerSql`, which saves a round trip. */
  resolvesToken?: boolean;
}

export const Rule = Reflector.createDecorator<AccessRule>();

/** Declares who may use a route. A route that declares nothing is refused to everyone. */
export function Allow(permission: Permission, options: Omit<AccessRule, 'permission'> = {}): MethodDecorator {
  return applyDecorators(
    Rule({ permission, ...options }),
    ApiExtension('x-permission', permission),
    ...(permission === 'anyone' ? [ApiSecurity({})] : []),
  );
}

/** The caller's `Auth`. */
export const Caller = createParamDecorator(
  (_: unknown, context) => context.switchToHttp().getRequest<FastifyRequest>().auth,
);

/** The caller's `Bearer`, not yet looked up, for a route that resolves the token itself. */
export function bearerOf({ bearer }: FastifyRequest): Bearer {
  if (!bearer) throw new Error('A route that is open to anyone has no bearer.');
  return bearer;
}
