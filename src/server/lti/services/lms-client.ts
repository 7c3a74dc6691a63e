import { Injectable } from '@nestjs/common';
import LinkHeader from 'http-link-header';
import type { z } from 'zod';
import { Clock } from '../../infrastructure/clock.js';
import type { LtiPlatform } from '../../infrastructure/database/generated/client.js';
import { CallFailure } from '../../outgoing/call-failure.js';
import { OutgoingHttp, type Call } from '../../outgoing/outgoing-http.js';
import { failureOf, isSuccess, readJson, type Reply } from '../../outgoing/reply.js';
import { AccessTokens } from './access-tokens.js';

export interface Service {
  platform: LtiPlatform;
  scope: string;
  mediaType: string;
}

/** At Canvas's 50 members a page, a course of 25,000. */
const MOST_PAGES = 500;
/** Moodle gives a whole roster as one page. */
const MOST_BYTES_IN_LIST = 32 * 2 ** 20;

/** Calls an LMS's services with an access token. Anything but a success is thrown as a `CallFailure`. */
@Injectable()
export class LmsClient {
  constructor(
    private readonly http: OutgoingHttp,
    private readonly tokens: AccessTokens,
    private readonly clock: Clock,
  ) {}

  post(service: Service, url: string, body: object): Promise<Reply> {
    const headers = { 'content-type': service.mediaType };
    return this.call(service, { url, method: 'POST', headers, body: JSON.stringify(body) });
  }

  /** Every page of a list, or a failure: never a part of it. */
  async readAll<Item>(service: Service, firstUrl: string, page: z.ZodType<Item[]>): Promise<Item[]> {
    const pages = new Map<string, Item[]>();
    let maxBytes = MOST_BYTES_IN_LIST;
    for (let url: string | undefined = firstUrl; url !== undefined;) {
      if (pages.has(url) || pages.size >= MOST_PAGES) throw new CallFailure('malformed', "The LMS's list has no end.");
      requireSameOrigin(url, firstUrl);
      const reply = await this.call(service, { url, headers: { accept: service.mediaType }, maxBytes });
      pages.set(url, readJson(reply, page));
      maxBytes -= reply.text.length;
      url = nextPage(reply, url);
    }
    return [...pages.values()].flat();
  }

  private async call({ platform, scope }: Service, call: Call): Promise<Reply> {
    const send = (token: string) =>
      this.http.send({ ...call, headers: { ...call.headers, authorization: `Bearer ${token}` } });
    const token = await this.tokens.get(platform, scope);
    let reply = await send(token);
    if (reply.status === 401) reply = await send(await this.tokens.get(platform, scope, token));
    if (isSuccess(reply)) {
      // A proxy's maintenance page must not count as a delivery.
      if (!/^\s*<(!doctype html|html)/i.test(reply.text)) return reply;
      throw new CallFailure('busy', `${reply.host} answered with a web page, as if the service were down.`);
    }

    const failure = failureOf(reply, this.clock.now());
    // Canvas throttles with a 403.
    const isThrottled = reply.status === 403 && /rate limit exceeded/i.test(reply.text);
    throw isThrottled ? new CallFailure('busy', failure.message, failure.reply) : failure;
  }
}

/** The access token goes only to the origin that a signed launch named. */
export function requireSameOrigin(url: string, trustedUrl: string): void {
  const { origin } = new URL(trustedUrl);
  if (URL.parse(url)?.origin !== origin) {
    throw new CallFailure('malformed', `The LMS at ${origin} pointed to another host, which was not called.`);
  }
}

function nextPage({ headers }: Reply, current: string): string | undefined {
  try {
    const [next] = LinkHeader.parse([headers.link ?? []].flat().join(', ')).rel('next');
    return next && new URL(next.uri, current).href;
  } catch {
    throw new CallFailure('malformed', "The LMS's Link header cannot be read.");
  }
}
