import type { Browser, BrowserContextOptions, Frame, Page } from 'playwright-core';
import { eventually } from '../../support/eventually.js';
import type { TestServer } from '../../support/server.js';
import { launchChromium } from './chromium.js';

export const PHONE = { width: 360, height: 740 };
export const DESKTOP = { width: 1280, height: 860 };

/**
 * Chromium, for the tests of the enclosing file. A test fails if any page that it opened threw, broke the content
 * security policy or lacked a message.
 */
export function useBrowser(server: TestServer, flags: string[] = []) {
  let browser: Browser;
  const faults: string[] = [];
  const takeFaults = () => faults.splice(0);
  beforeAll(async () => {
    browser = await launchChromium(flags);
  });
  afterAll(() => browser?.close());
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(takeFaults()).toEqual([]);
  });

  /** A page in a browser profile of its own. */
  async function blank(options: BrowserContextOptions = {}) {
    const context = await browser.newContext({
      viewport: DESKTOP,
      locale: 'en-US',
      timezoneId: 'America/Chicago',
      reducedMotion: 'reduce',
      ...options,
    });
    context.setDefaultTimeout(60_000);
    context.on('weberror', (event) => faults.push(event.error().message));
    context.on('console', (line) => {
      // Chromium also logs each refusal of the API, which the app deals with.
      if (line.type() === 'error' && !/^(Failed to load resource|ApiError)/.test(line.text())) faults.push(line.text());
    });
    return context.newPage();
  }

  const linkFor = ({ token }: { token: string }, path: string) => `${server.url}/enter#token=${token}&to=${path}`;

  async function open(person: { token: string }, path: string, options?: BrowserContextOptions) {
    const page = await blank(options);
    await page.goto(linkFor(person, path));
    return page;
  }

  return { blank, open, linkFor, takeFaults };
}

type Place = Pick<Page | Frame, 'getByRole' | 'getByText' | 'locator'>;

export const see = (place: Place, text: string | RegExp) =>
  place.getByText(text).filter({ visible: true }).first().waitFor();
export const press = (place: Place, name: string | RegExp) => place.getByRole('button', { name, exact: true }).click();
export const follow = (place: Place, name: string | RegExp) =>
  place.getByRole('link', { name, exact: true }).first().click();
export const part = (place: Place, name: string) => place.locator(`[data-answer="${name}"]`);
export const box = (place: Place, name: string) => part(place, name).getByRole('textbox');

export const holds = (place: Place, name: string, text: string) =>
  eventually(async () => expect(await box(place, name).inputValue()).toBe(text));

export const problemPath = (assignment, index = 0) =>
  `/courses/${assignment.courseId}/work/${assignment.id}/${assignment.items[index].id}`;

export async function downloaded(page: Page, start: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent('download'), start()]);
  const bytes = Buffer.concat(await (await download.createReadStream()).toArray());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
}

/** Presses Tab until the focus is on `target`, as someone without a mouse would. */
export async function tabTo(page: Page, target: ReturnType<Page['locator']>) {
  await target.waitFor();
  for (let presses = 0; presses < 60; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`The keyboard never reached ${target}`);
}
