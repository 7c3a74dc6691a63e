import { Catch, HttpException, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { STATUS_CODES } from 'node:http';
import { z } from 'zod';
import { isOutage } from '../database/outage.js';
import type { Log } from '../logging/log.js';
import { errorCode, errorMessage } from '../operator-error.js';
import { ApiError, invalid, notFound } from './api-error.js';
import { BODY_LIMITS } from './bodies.js';

export const problemDocument = z.looseObject({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  code: z.string(),
  detail: z.string(),
  requestId: z.string(),
  errors: z.array(z.looseObject({ path: z.string(), message: z.string() })).optional(),
});

export function sendProblem(reply: FastifyReply, { status, code, message, options }: ApiError): void {
  if (options.retryAfter !== undefined) reply.header('retry-after', Math.max(1, Math.ceil(options.retryAfter)));
  if (status === 401) reply.header('www-authenticate', 'Bearer');
  const document = { type: 'about:blank', title: STATUS_CODES[status], status, code, detail: message };
  reply
    .status(status)
    .removeHeader('content-disposition')
    .type('application/problem+json')
    .send({ ...options.extensions, ...document, requestId: reply.request.id });
}

export function databaseUnavailable(): ApiError {
  return new ApiError(503, 'database-unavailable', 'The database is not answering. Try again.', { retryAfter: 2 });
}

/** The refusal that an error stands for, or undefined if it is a fault of the server. */
export function asRefusal(error: unknown): ApiError | undefined {
  if (error instanceof ApiError) return error;
  if (error instanceof HttpException) return frameworkRefusal(error.getStatus(), error.message);
  if (isOutage(error)) return databaseUnavailable();
  return databaseRefusal(error);
}

export function frameworkRefusal(status: number, message: string): ApiError {
  if (status === 404) return notFound('route');
  if (status === 413) return new ApiError(413, 'payload-too-large', `The body is too large. ${BODY_LIMITS}`);
  return new ApiError(status, (STATUS_CODES[status] ?? 'error').toLowerCase().replace(/\W+/g, '-'), message);
}

/** Services check first; these arise when two requests race, or a value passes a limit of its column. */
function databaseRefusal(error: unknown): ApiError | undefined {
  const code = databaseCode(error);
  if (code === 'P2025') return notFound('record');
  if (/^(P200[23]|2350[35])$/.test(code)) {
    return new ApiError(409, 'conflict', 'This conflicts with another record. Reload and try again.');
  }
  if (/^(P2034|40001|40P01)$/.test(code)) {
    return new ApiError(503, 'contention', 'Another change came first. Try again.', { retryAfter: 1 });
  }
  if (/^(P20(00|20)|22(00[138]|021|P05)|54000)$/.test(code) || /invalid byte sequence/.test(errorMessage(error))) {
    return invalid([{ path: '', message: 'A value is too long, out of range or holds a NUL character' }]);
  }
  return undefined;
}

/** For a raw query, Prisma's code is always P2010, and PostgreSQL's own is in the message. */
function databaseCode(error: unknown): string {
  const code = errorCode(error) ?? '';
  return code === 'P2010' ? (/Code: `(\w{5})`/.exec(errorMessage(error))?.[1] ?? code) : code;
}

@Catch()
export class ProblemFilter implements ExceptionFilter {
  constructor(private readonly log: Log) {}

  catch(err: unknown, host: ArgumentsHost): void {
    const reply = host.switchToHttp().getResponse<FastifyReply>();
    const refusal = asRefusal(err);
    if (!refusal) this.log.error({ err, requestId: reply.request.id }, 'A request failed');
    // Cutting the connection is the only way left to say that a streamed reply is incomplete.
    if (reply.raw.headersSent) reply.raw.destroy();
    else
      sendProblem(reply, refusal ?? new ApiError(500, 'internal-error', 'The server failed. Its log has the cause.'));
  }
}
