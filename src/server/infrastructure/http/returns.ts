import { applyDecorators, HttpCode } from '@nestjs/common';
import { ApiResponse } from '@nestjs/swagger';
import { STATUS_CODES } from 'node:http';
import type { z } from 'zod';

/** Sets a route's status and describes its reply in the OpenAPI document. Null stands for no body. */
export function Returns(schema: z.ZodType | null, status = 200): MethodDecorator {
  return applyDecorators(HttpCode(status), MayReturn(schema, status));
}

/** Describes a further reply, whose status the handler sets itself. */
export function MayReturn(schema: z.ZodType | null, status: number): MethodDecorator {
  return ApiResponse({ status, description: STATUS_CODES[status], ...(schema && { standardSchema: schema }) });
}

/** Describes a reply that is a file of one of these types. */
export function ReturnsFile(...mediaTypes: string[]): MethodDecorator {
  const content = Object.fromEntries(mediaTypes.map((type) => [type, { schema: { type: 'string' } }]));
  return applyDecorators(HttpCode(200), ApiResponse({ status: 200, description: STATUS_CODES[200], content }));
}
