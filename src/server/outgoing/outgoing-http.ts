import { lookup } from 'node:dns/promises';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { errorMessage } from '../infrastructure/operator-error.js';
import { packageVersion } from '../infrastructure/package-files.js';
import { guardedLookup, isAllowedHost, objectionTo, type Resolver } from './address-guard.js';
import { CallFailure } from './call-failure.js';
import type { Reply } from './reply.js';

export interface Call {
  url: string;
  method?: 'GET' | 'POST';
  headers?: Record<string, string>;
  body?: string;
  maxBytes?: number;
  /** The status alone matters, so a body that is too long is cut off and not held against the call. */
  truncates?: boolean;
}

export interface OutgoingOptions {
  resolve?: Resolver;
  /** For the whole call, from resolving the name to the last byte. */
  timeoutMs?: number;
}

const MAX_BYTES = 2 ** 20;
/** Shorter than the five seconds after which Apache and Node close an idle connection. */
const IDLE_MS = 2000;

/** The only way in which the server calls another. It follows no redirect, and throws only `CallFailure`. */
export class OutgoingHttp {
  private readonly userAgent = `Varignon/${packageVersion()}`;
  private readonly plain = new http.Agent({ keepAlive: true, timeout: IDLE_MS });
  private readonly secure = new https.Agent({ keepAlive: true, timeout: IDLE_MS });

  constructor(
    private readonly allowedHosts: readonly string[],
    private readonly options: OutgoingOptions = {},
  ) {}

  async send(call: Call): Promise<Reply> {
    const objection = objectionTo(call.url, this.allowedHosts);
    if (objection) throw new CallFailure('blocked', objection);

    const url = new URL(call.url);
    const { timeoutMs = 15_000 } = this.options;
    const signal = AbortSignal.timeout(timeoutMs);
    try {
      const response = await this.open(url, call, signal);
      const { statusCode: status = 0, statusMessage: statusText = '', headers } = response;
      return { host: url.host, status, statusText, headers, text: await readBody(response, url, call) };
    } catch (error) {
      if (error instanceof CallFailure) throw error;
      const cause = signal.aborted ? `no answer within ${timeoutMs / 1000} s` : errorMessage(error);
      throw new CallFailure('unreachable', `${url.host} could not be reached: ${cause}.`);
    }
  }

  onApplicationShutdown(): void {
    this.plain.destroy();
    this.secure.destroy();
  }

  private open(url: URL, { method, headers, body }: Call, signal: AbortSignal): Promise<IncomingMessage> {
    const { resolve = (hostname) => lookup(hostname, { all: true }) } = this.options;
    const [transport, agent] = url.protocol === 'https:' ? [https, this.secure] : [http, this.plain];
    const options = {
      method,
      agent,
      signal,
      headers: { 'user-agent': this.userAgent, ...headers },
      lookup: guardedLookup(resolve, isAllowedHost(url, this.allowedHosts)),
    };
    return new Promise((answered, failed) => transport.request(url, options, answered).on('error', failed).end(body));
  }
}

async function readBody(response: IncomingMessage, url: URL, call: Call): Promise<string> {
  const { maxBytes = MAX_BYTES, truncates } = call;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    size += chunk.length;
    if (size <= maxBytes) continue;
    // A large error page must not hide the status that says whether to try again.
    if (truncates || (response.statusCode ?? 0) >= 300) break;
    throw new CallFailure('malformed', `${url.host} answered with more than ${maxBytes} bytes.`);
  }
  return Buffer.concat(chunks).toString();
}
