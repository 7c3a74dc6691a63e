import { Param } from '@nestjs/common';
import { notFound } from './api-error.js';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

export function isUuid(text: unknown): text is string {
  return typeof text === 'string' && UUID.test(text);
}

/** A malformed id names nothing, and is answered as an unknown one is. */
export function readId(text: unknown): string {
  if (!isUuid(text)) throw notFound('record');
  return text.toLowerCase();
}

/** A path parameter that names a record. */
export function IdParam(name = 'id'): ParameterDecorator {
  return Param(name, { transform: readId });
}
