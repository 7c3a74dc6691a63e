import type { LoggerService } from '@nestjs/common';
import { destination, pino, stdTimeFunctions, type DestinationStream, type Logger } from 'pino';
import { errorCode, errorMessage } from '../operator-error.js';

type Write = (fields: object, message: string) => void;

/** JSON lines on standard error. Pass an error as `err`; never pass a token, a password or an answer. */
export abstract class Log {
  abstract readonly debug: Write;
  abstract readonly info: Write;
  abstract readonly warn: Write;
  abstract readonly error: Write;
}

/** One write serves many requests. If nothing reads the log, lines are dropped before memory fills. */
const BUFFERED = { fd: 2, sync: false, minLength: 8192, periodicFlush: 250, maxLength: 2 ** 24 };

export function createLog(level: string, stream: DestinationStream = destination(BUFFERED)): Logger {
  return pino(
    {
      level,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError },
    },
    stream,
  );
}

/** Database errors carry the query's values in their other fields, and Prisma's in all but their last line. */
function describeError(error: unknown): object {
  const { name, stack } = Object(error) as Partial<Error>;
  return {
    type: name,
    code: errorCode(error),
    message: errorMessage(error).trim().split('\n').at(-1),
    stack: stack?.split('\n').flatMap((line) => (/^\s+at /.test(line) ? [line.trim()] : [])),
  };
}

/** Nest's own messages, less its start-up chatter. */
export function nestLogger(log: Log): LoggerService {
  return {
    log: (message: unknown) => log.debug({}, String(message)),
    warn: (message: unknown) => log.warn({}, String(message)),
    error: (err: unknown) => log.error({ err }, 'Nest reported an error'),
  };
}
