import { hiddenFields, html } from './html.js';
import type { Page } from './send-page.js';
import type { Advice } from './texts.js';

/** Where the LMS keeps a value for a frame that can keep no cookie. */
export interface PlatformStorage {
  state: string;
  /** Of the LMS's authentication URL. No other origin is told the value, or believed. */
  origin: string;
  target: string | null;
}

/** Finds a place for the proof before the LMS is asked, since its hints work only once. Failing that, a new window. */
export function loginPage(
  login: PlatformStorage & { proof: string; next: string },
  request: Record<string, string | undefined>,
): Page {
  return {
    title: 'opening',
    task: { step: 'login', ...login },
    body: (texts) => html`
      <noscript><a href="${login.next}">${texts.continue}</a></noscript>
      <form method="post" action="/lti/login" target="_blank" rel="opener" hidden>
        <p>${texts.needsWindow}</p>
        ${hiddenFields({ ...request, in_window: 'yes' })}
        <button>${texts.openWindow}</button>
      </form>
      <p id="opened" role="status" hidden>${texts.windowOpened}</p>
    `,
  };
}

/** Fetches the proof back from the LMS, and posts the launch again with it. */
export function confirmPage(storage: PlatformStorage, idToken: string): Page {
  return {
    title: 'opening',
    task: { step: 'confirm', ...storage },
    body: () => html`
      <form method="post" action="/lti/launch/confirm">
        ${hiddenFields({ state: storage.state, id_token: idToken, proof: '' })}
      </form>
    `,
  };
}

export function returnPage(returnUrl: string, jwt: string): Page {
  return {
    title: 'returning',
    task: { step: 'return' },
    body: (texts) => html`
      <form method="post" action="${returnUrl}">
        ${hiddenFields({ JWT: jwt })}
        <noscript><button>${texts.continue}</button></noscript>
      </form>
    `,
  };
}

export const registeredPage: Page = {
  title: 'registered',
  task: { step: 'registered', subject: 'org.imsglobal.lti.close' },
  body: (texts) => html`<p>${texts.activate}</p>`,
};

export function faultPage(advice: Advice, detail: string, code: string, requestId: string): Page {
  return {
    title: 'failed',
    body: (texts) => html`
      <p>${texts[advice]}</p>
      <h2>${texts.details}</h2>
      <p class="details" lang="en" dir="ltr">
        ${detail}<br /><small><code>${code}</code> · ${requestId}</small>
      </p>
    `,
  };
}
