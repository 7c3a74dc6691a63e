import { loginFields, type Launch } from './launches.js';
import type { TestLms } from './test-lms.js';

const unescape = (text: string) =>
  text
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replaceAll('&quot;', '"')
    .replaceAll('&amp;', '&');

export function formIn(page: string) {
  const inputs = [...page.matchAll(/name="(\w+)" value="([^"]*)"/g)];
  const fields = Object.fromEntries(inputs.map(([, name, value]) => [name, unescape(value)]));
  return { action: unescape(/action="([^"]*)"/.exec(page)![1]), fields };
}

/** What a page of the tool hands to its script. */
export const taskIn = (page: string) => JSON.parse(unescape(/data-task="([^"]*)"/.exec(page)![1]));

export const postForm = (url: string, fields: Record<string, string>, headers = {}) =>
  fetch(url, { method: 'POST', body: new URLSearchParams(fields), headers, redirect: 'manual' });

export const cookiesOf = (response: Response) =>
  response.headers
    .getSetCookie()
    .map((cookie) => cookie.split(';')[0])
    .join('; ');

/** Does what a browser does in a window of its own, up to the LMS's answer. */
export async function beginLaunch(lms: TestLms, launch: Launch) {
  const login = await postForm(lms.tool.loginUrl, loginFields(lms, launch));
  if (login.status !== 302) throw new Error(`The login gave ${login.status}: ${await login.text()}`);
  const { action, fields } = formIn(await (await fetch(login.headers.get('location')!)).text());
  return { action, fields, cookie: cookiesOf(login) };
}

/** A session and the page that it opens, or the code and the text of a refusal. */
export async function outcomeOf(response: Response) {
  const text = await response.text();
  const handover = new URLSearchParams(response.headers.get('location')?.split('#')[1]);
  const { token, to, locale } = Object.fromEntries(handover);
  const [, , courseId, , targetId] = to?.split('/') ?? [];
  return {
    status: response.status,
    text,
    fault: /<code>(.*?)</.exec(text)?.[1],
    token,
    to,
    locale,
    courseId,
    targetId,
  };
}

export async function tryLaunch(lms: TestLms, launch: Launch) {
  const { action, fields, cookie } = await beginLaunch(lms, launch);
  return outcomeOf(await postForm(action, fields, { cookie }));
}

/** Fails loudly if it is refused. */
export async function launchInto(lms: TestLms, launch: Launch) {
  const outcome = await tryLaunch(lms, launch);
  if (!outcome.token) throw new Error(`The launch gave ${outcome.status}: ${outcome.text.split('<main>')[1]}`);
  return outcome;
}
