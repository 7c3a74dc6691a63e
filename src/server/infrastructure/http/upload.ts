import { createParamDecorator } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';

const BodyBytes = createParamDecorator(
  (_: unknown, context) => context.switchToHttp().getRequest<FastifyRequest>().body ?? Buffer.alloc(0),
);

/** The body as bytes. `mediaTypes` are for the OpenAPI document alone, since clients label files carelessly. */
export function Upload(...mediaTypes: string[]): ParameterDecorator {
  return (target, method = '', index) => {
    BodyBytes()(target, method, index);
    const descriptor = Object.getOwnPropertyDescriptor(target, method) ?? {};
    RouteConfig({ takesFile: true })(target, method, descriptor);
    ApiConsumes(...mediaTypes)(target, method, descriptor);
    ApiBody({ schema: { type: 'string' } })(target, method, descriptor);
  };
}
