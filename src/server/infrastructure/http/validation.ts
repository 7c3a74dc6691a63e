import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';
import { z } from 'zod';
import { ApiError, invalid } from './api-error.js';

/** Parses input by a schema, or throws the 422 that lists each fault with its place. */
export function validate<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  // Parsed again for plainer wording, since options would slow the parsing of good input.
  const reworded = schema.safeParse(input, { error: (issue) => (issue.input === undefined ? 'Required' : undefined) });
  const { issues } = reworded.error ?? result.error;
  throw invalid(issues.map(({ path, message }) => ({ path: z.core.toDotPath(path), message })));
}

/** No body at all stands for an empty object. */
export function validateBody<Schema extends z.ZodType>(schema: Schema, body: unknown = {}): z.output<Schema> {
  if (Buffer.isBuffer(body)) {
    throw new ApiError(415, 'unsupported-media-type', 'Send JSON, with the header Content-Type: application/json.');
  }
  return validate(schema, body);
}

/** Applies the schema of `@Body({ schema })`, `@Query({ schema })` and `@Param(name, { schema })`. */
export class ValidationPipe implements PipeTransform {
  transform(value: unknown, { type, schema }: ArgumentMetadata): unknown {
    if (!(schema instanceof z.ZodType)) return value;
    return type === 'body' ? validateBody(schema, value) : validate(schema, value);
  }
}
