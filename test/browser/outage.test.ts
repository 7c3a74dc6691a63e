import type { Page } from 'playwright-core';
import { addProblem, grant, publish, read, reviewed, right, variantOf } from '../support/coursework.js';
import { createCourse } from '../support/people.js';
import { useServer } from '../support/server.js';
import { audit } from './support/audit.js';
import { box, follow, holds, press, problemPath, see, useBrowser } from './support/browser.js';

const server = useServer();
const browser = useBrowser(server);
afterEach(() => server.clock.reset());

/** A student on the first of two problems. `keys` lists the Idempotency-Key of each submission that is sent. */
async function arrangeWork(settings = {}) {
  const course = await createCourse(server);
  const problemIds = [await addProblem(server, course), await addProblem(server, course)];
  const items = problemIds.map((problemId) => ({ problemId, points: 10 }));
  const assignment = await publish(server, course, { items, maxAttempts: 3, ...settings });
  const variant = await variantOf(server, course.student, assignment);
  const page = await browser.open(course.student, problemPath(assignment));
  await box(page, 'A').waitFor();

  const keys: string[] = [];
  page.context().on('request', (request) => {
    const key = request.headers()['idempotency-key'];
    if (key) keys.push(key);
  });
  const attempts = async () => (await read(server, `/variants/${variant.id}/submissions`)).items;
  return { course, assignment, variant, page, keys, attempts };
}

/** Answers every call to the API with 503, until the returned function is called. */
async function beginOutage(page: Page) {
  const refusal = { status: 503, headers: { 'retry-after': '1' }, json: { code: 'database-unavailable' } };
  await page.context().route('**/api/**', (route) => route.fulfill(refusal));
  return () => page.context().unroute('**/api/**');
}

test('a submission goes on trying from the next problem, which loads by itself when the server is back', async () => {
  const { variant, page, keys, attempts } = await arrangeWork();
  const endOutage = await beginOutage(page);
  await box(page, 'A').fill(right(variant).A);
  await press(page, 'Submit and check');
  await see(page, 'Not submitted yet');
  await follow(page, 'Next problem');
  await see(page, 'Problem 1 is not submitted yet');
  await see(page, 'This will load by itself');
  expect(await audit(page, 'outage')).toEqual([]);

  await endOutage();
  await box(page, 'A').waitFor();
  await page.getByText('not submitted yet').waitFor({ state: 'detached' });
  expect(await attempts()).toMatchObject([{ score: 0.5 }]);
  expect([keys.length > 1, new Set(keys).size]).toEqual([true, 1]);
});

test('a submission that a closed tab left unsent goes, under its key, when the assignment is next opened', async () => {
  const { course, assignment, variant, page, keys, attempts } = await arrangeWork();
  const endOutage = await beginOutage(page);
  await box(page, 'A').fill(right(variant).A);
  await press(page, 'Submit and check');
  await see(page, 'Not submitted yet');
  const later = await page.context().newPage();
  page.on('dialog', (dialog) => dialog.accept());
  await Promise.all([page.waitForEvent('dialog'), page.waitForEvent('close'), page.close({ runBeforeUnload: true })]);

  await endOutage();
  await later.goto(browser.linkFor(course.student, `/courses/${course.id}/work/${assignment.id}`));
  await see(later, 'Not solved after 1 attempt');
  expect([(await attempts()).length, new Set(keys).size]).toEqual([1, 1]);
});

test('a reply that breaks off half-way is asked for again', async () => {
  const { page, attempts } = await arrangeWork();
  await page.evaluate(`{
    const whole = fetch;
    window.fetch = async (request) => {
      const response = await whole(request);
      if (!request.headers.has('idempotency-key')) return response;
      window.fetch = whole;
      return new Response(new ReadableStream({ start: (body) => body.error(new TypeError('cut')) }), response);
    };
  }`);
  await box(page, 'A').fill('7.77');
  await press(page, 'Submit and check');
  await see(page, 'Attempt 1 scored 0%');
  expect(await attempts()).toHaveLength(1);
});

test('an answer corrected while its submission waits is the one that counts when the exam ends', async () => {
  const dueAt = new Date(Date.now() + 3_600_000).toISOString();
  const { assignment, variant, page, attempts } = await arrangeWork({ mode: 'exam', dueAt });
  const { A } = right(variant);
  await page.route('**/submissions', (route) => route.abort());
  await box(page, 'A').fill('7.77');
  await press(page, 'Submit');
  await see(page, 'Not submitted yet');
  await box(page, 'A').fill(A);
  await see(page, 'Draft saved');

  const savedAgain = page.waitForResponse('**/draft');
  await page.unroute('**/submissions');
  await savedAgain;
  server.clock.advance(3_600_001);
  await reviewed(server, assignment);
  expect((await attempts()).map(({ typed }) => typed.A)).toEqual(['7.77', A]);
});

test('when an exam ends during an outage, the page says what did not count, and keeps it for an extension', async () => {
  const dueAt = new Date(Date.now() + 3_600_000).toISOString();
  const { course, assignment, variant, page, attempts } = await arrangeWork({ mode: 'exam', dueAt });
  const { A, xbar } = right(variant);
  await box(page, 'A').fill(A);
  await see(page, 'Draft saved');
  const endOutage = await beginOutage(page);
  await box(page, 'xbar').fill(xbar);
  await press(page, 'Submit');
  await see(page, 'Not submitted yet');
  server.clock.advance(3_600_001);
  await reviewed(server, assignment);

  await endOutage();
  await see(page, 'Your last changes did not reach the server in time');
  await page.reload();
  await see(page, 'Your last changes did not reach the server in time');
  expect(await page.getByText('Your answers are recorded').count()).toBe(0);
  expect((await attempts()).map(({ typed }) => typed)).toEqual([{ A }]);

  await grant(server, assignment, course.student, 'extension', { extraMinutes: 30 });
  await page.reload();
  await holds(page, 'xbar', xbar);
  await press(page, 'Submit');
  await see(page, 'Your answers are recorded');
  expect((await attempts()).at(-1).typed).toEqual({ A, xbar });
});
