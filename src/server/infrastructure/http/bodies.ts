import type { FastifyInstance, FastifyRequest } from 'fastify';
import { parse as parseForm } from 'node:querystring';
import { errorMessage } from '../operator-error.js';
import { ApiError, invalid } from './api-error.js';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The route reads its body as a file, whatever the type says. */
    takesFile?: boolean;
  }
}

const MEBIBYTE = 2 ** 20;
const CSV_MEBIBYTES = 8;
const MAX_DEPTH = 64;
export const BODY_LIMITS = `A CSV file may hold ${CSV_MEBIBYTES} MiB, and anything else 1 MiB.`;

/** JSON is parsed, as are the forms that an LMS posts. Any other body stays bytes, since files vary in encoding. */
export function registerBodyParsers(fastify: FastifyInstance): void {
  const accept = (type: string, mebibytes: number, read: (bytes: Buffer, request: FastifyRequest) => unknown) =>
    fastify.addContentTypeParser<Buffer>(
      type,
      { parseAs: 'buffer', bodyLimit: mebibytes * MEBIBYTE },
      (request, bytes, done) => {
        let body: unknown;
        try {
          if (bytes.length > 0) body = request.routeOptions.config.takesFile ? bytes : read(bytes, request);
        } catch (error) {
          return done(error as ApiError);
        }
        done(null, body);
      },
    );

  fastify.removeAllContentTypeParsers();
  accept('application/json', 1, readJson);
  accept('application/x-www-form-urlencoded', 1, (bytes, { url }) =>
    url.startsWith('/api/') ? bytes : storable({ ...parseForm(bytes.toString()) }),
  );
  accept('text/csv', CSV_MEBIBYTES, (bytes) => bytes);
  accept('*', 1, (bytes) => bytes);
}

function readJson(bytes: Buffer): unknown {
  let value: unknown;
  try {
    value = JSON.parse(bytes.toString().replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new ApiError(422, 'malformed-json', `The body is not valid JSON: ${errorMessage(error)}`);
  }
  return storable(value);
}

/** Refuses what PostgreSQL cannot store, and nesting that would overflow the stack of whatever walks it. */
function storable(value: unknown, path: string[] = []): unknown {
  const refuse = (message: string) => invalid([{ path: path.join('.'), message }]);
  if (typeof value === 'string' && !isStorableText(value)) throw refuse('Holds a NUL or half of a surrogate pair');
  if (typeof value !== 'object' || value === null) return value;
  if (path.length >= MAX_DEPTH) throw refuse(`Is nested more than ${MAX_DEPTH} deep`);
  for (const [key, member] of Object.entries(value)) {
    if (key === '__proto__' || !isStorableText(key)) throw refuse(`May not have the key ${JSON.stringify(key)}`);
    storable(member, [...path, key]);
  }
  return value;
}

function isStorableText(text: string): boolean {
  return !text.includes('\0') && !/\p{Surrogate}/u.test(text);
}
