import type { FastifyReply } from 'fastify';
import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { preferredLocale } from '../../identity/access/accept-language.js';
import { contentSecurityPolicy } from '../../infrastructure/http/security-headers.js';
import { packagePath } from '../../infrastructure/package-files.js';
import { html, Html } from './html.js';
import { languageFor, type Texts } from './texts.js';

/** One of the small pages that stand between an LMS and the web app. */
export interface Page {
  title: keyof Texts;
  body: (texts: Texts) => Html;
  /** What web/src/features/lms/handshake/ is to do on it. */
  task?: { step: 'login' | 'confirm' | 'return' | 'registered' } & Record<string, string | null>;
}

const STYLE = new Html(`
  :root { color-scheme: light dark; font: 1rem/1.55 system-ui, sans-serif; }
  main { max-width: 36rem; margin: 3rem auto; padding: 0 1.25rem; }
  h1 { font-size: 1.35rem; }
  h2 { font-size: 0.9rem; margin-block: 2rem 0.4rem; }
  button { font: inherit; padding: 0.55rem 1.1rem; border: 0; border-radius: 0.4rem; background: #1f55c4; color: #fff; }
  .details { margin: 0; padding: 0.75rem 1rem; border-radius: 0.4rem; background: #8882; overflow-wrap: anywhere; }`);

export function sendPage(reply: FastifyReply, { title, body, task }: Page, locale?: string): void {
  const { code, direction, texts } = languageFor(locale ?? preferredLocale(reply.request.headers['accept-language']));
  const nonce = randomBytes(16).toString('base64');
  const policy = contentSecurityPolicy({
    'script-src': ["'self'"],
    'style-src': [`'nonce-${nonce}'`],
    'connect-src': ["'self'"],
    // An LMS's pages, and those that its forms redirect to, need not be on any host that it has registered.
    'form-action': ['*'],
    'frame-ancestors': ['*'],
  });
  const page = html`<!doctype html>
    <html lang="${code}" dir="${direction}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${texts[title]}</title>
        <style nonce="${nonce}">
          ${STYLE}
        </style>
        ${task ? handshakeScript() : []}
      </head>
      <body data-task="${JSON.stringify(task ?? null)}">
        <main>
          <h1>${texts[title]}</h1>
          ${body(texts)}
        </main>
      </body>
    </html>`;
  // Under `no-referrer` a browser sends `Origin: null` with a form, and the launch could not tell its own page's.
  reply.headers({ 'content-security-policy': policy, 'referrer-policy': 'strict-origin' });
  reply.type('text/html; charset=utf-8').send(page.text);
}

let script: string | undefined;

/** Vite builds it with the web app, and names it by a hash of its content. */
function handshakeScript(): Html[] {
  const folder = packagePath('dist', 'web', 'assets');
  script ??= existsSync(folder) ? readdirSync(folder).find((name) => /^lti-handshake-.*\.js$/.test(name)) : undefined;
  return script ? [html`<script type="module" src="/assets/${script}"></script>`] : [];
}
