import helmet from 'helmet';
import { IncomingMessage, ServerResponse, type OutgoingHttpHeaders } from 'node:http';
import { Socket } from 'node:net';

type Directives = Record<string, string[]>;

const STRICT: Directives = {
  'default-src': ["'none'"],
  'base-uri': ["'none'"],
  'form-action': ["'none'"],
  'frame-ancestors': ["'none'"],
};

/** A policy that allows nothing but `allowed`. A page sets its own `content-security-policy` header with it. */
export function contentSecurityPolicy(allowed: Directives = {}): string {
  return Object.entries({ ...STRICT, ...allowed })
    .map(([directive, sources]) => [directive, ...sources].join(' '))
    .join('; ');
}

/** The headers that every reply starts with. They never vary, so Helmet runs once and not on each request. */
export function securityHeaders(): OutgoingHttpHeaders {
  const response = new ServerResponse(new IncomingMessage(new Socket()));
  const setHeaders = helmet({
    contentSecurityPolicy: false,
    // An LMS frames and opens our pages. `frame-ancestors` decides for each page.
    xFrameOptions: false,
    crossOriginOpenerPolicy: false,
    // Nothing here needs these, which are mostly for Flash and Internet Explorer, and each costs time on every reply.
    xDownloadOptions: false,
    xPermittedCrossDomainPolicies: false,
    xXssProtection: false,
    xDnsPrefetchControl: false,
    strictTransportSecurity: { includeSubDomains: false },
  });
  setHeaders(response.req, response, () => undefined);
  return { ...response.getHeaders(), 'content-security-policy': contentSecurityPolicy(), 'cache-control': 'no-store' };
}
