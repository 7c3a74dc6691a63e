import { contentSecurityPolicy } from '../infrastructure/http/security-headers.js';

/** Scripts come only from the package's own files. Nothing inline runs, with or without the nonce. */
export function pagePolicy(nonce: string): string {
  return contentSecurityPolicy({
    'script-src': ["'self'"],
    // CodeMirror and React Aria add style elements, and KaTeX places glyphs by style attributes.
    'style-src': ["'self'", `'nonce-${nonce}'`],
    'style-src-attr': ["'unsafe-inline'"],
    // An author's own picture comes inside the figure.
    'img-src': ["'self'", 'data:'],
    'font-src': ["'self'"],
    'connect-src': ["'self'"],
    // An LMS's pages need not be on its issuer's host, so any site may frame the app. In a frame it ignores every
    // stored sign-in, which leaves a hostile site nothing to hijack.
    'frame-ancestors': ['*'],
  });
}
