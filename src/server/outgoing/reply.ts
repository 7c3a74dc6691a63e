import { STATUS_CODES, type IncomingHttpHeaders } from 'node:http';
import { z } from 'zod';
import { CallFailure, type FailureKind } from './call-failure.js';
import { readRetryAfter } from './retry.js';

export interface Reply {
  host: string;
  status: number;
  /** Moodle explains a refusal here, in the status line. */
  statusText: string;
  headers: IncomingHttpHeaders;
  text: string;
}

const QUOTED_CHARACTERS = 300;

export function isSuccess({ status }: Reply): boolean {
  return status >= 200 && status < 300;
}

/** The failure that an unsuccessful reply stands for. `quote` adds the other server's own words. */
export function failureOf(reply: Reply, now: Date, { quote = true } = {}): CallFailure {
  const { host, status, headers } = reply;
  const redirect = status >= 300 && status < 400 ? 'Redirects are not followed.' : '';
  const said = redirect || (quote ? wordsOf(reply) : '');
  const message = `${host} answered ${[status, STATUS_CODES[status]].join(' ').trim()}. ${said}`.trim();
  return new CallFailure(kindOf(status), message, {
    status,
    retryAfterMs: readRetryAfter(headers['retry-after'], now),
  });
}

export function readJson<Schema extends z.ZodType>({ host, text }: Reply, schema: Schema): z.output<Schema> {
  let value: unknown;
  try {
    value = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    throw new CallFailure('malformed', `${host} answered with something other than JSON.`);
  }
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const faults = result.error.issues.slice(0, 3).map(({ path, message }) => `${z.core.toDotPath(path)}: ${message}`);
  throw new CallFailure('malformed', `${host} gave an unexpected answer (${faults.join('; ')}).`);
}

/** Another server's text as one line that PostgreSQL can store. */
export function oneLine(text: string, maxLength: number): string {
  const flat = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  return flat.slice(0, maxLength).replace(/\p{Surrogate}/gu, '');
}

function kindOf(status: number): FailureKind {
  if (status === 408 || status === 429 || status >= 500) return 'busy';
  return status === 404 || status === 410 ? 'gone' : 'refused';
}

function wordsOf({ status, statusText, text }: Reply): string {
  const reason = statusText.toLowerCase() === STATUS_CODES[status]?.toLowerCase() ? '' : statusText;
  const start = text.slice(0, 4096);
  const body = /^\s*</.test(start) ? (/<title>([^<]*)/i.exec(start)?.[1] ?? '') : start;
  return oneLine(body.includes(reason) ? body : `${reason} ${body}`, QUOTED_CHARACTERS);
}
