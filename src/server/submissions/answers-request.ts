import { applyDecorators } from '@nestjs/common';
import { ApiBody, ApiParam, ApiQuery, type ApiBodyOptions, type ApiQueryOptions } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { readId } from '../infrastructure/http/id-param.js';
import { validate, validateBody } from '../infrastructure/http/validation.js';
import { localeQuery } from '../variants/locale-query.js';
import { answersInput, idempotencyHeader, type AnswersInput } from './submission.schemas.js';
import type { Asked } from './worksheets.js';

export type AnswersRequest = FastifyRequest<{ Params: { id: string } }>;

const BODY = z.compile(answersInput);
const QUERY = z.compile(localeQuery);
const HEADER = z.compile(idempotencyHeader);

/** Describes, for the OpenAPI document, what `readAnswersRequest` reads. */
export function TakesAnswers(): MethodDecorator {
  return applyDecorators(
    ApiParam({ name: 'id', type: String }),
    ApiQuery({ standardSchema: localeQuery } as ApiQueryOptions),
    ApiBody({ standardSchema: answersInput } as ApiBodyOptions),
  );
}

/** What `@IdParam`, `@Body` and `@Query` would give, without the chain of promises that Nest makes for each. */
export function readAnswersRequest({ params, body, query }: AnswersRequest): Asked & AnswersInput {
  const variantId = readId(params.id);
  const { answers } = validateBody(BODY, body);
  return { variantId, answers, locale: validate(QUERY, query).locale };
}

export function readIdempotencyKey({ headers }: FastifyRequest): string | null {
  const key = headers['idempotency-key'];
  return key === undefined ? null : validate(HEADER, { 'Idempotency-Key': key })['Idempotency-Key'];
}
