import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { publish, read, right, variantOf } from '../support/coursework.js';
import { eventually } from '../support/eventually.js';
import { createCourse, setPassword } from '../support/people.js';
import { useServer } from '../support/server.js';
import { box, holds, press, problemPath, see, useBrowser } from './support/browser.js';

const server = useServer();
const browser = useBrowser(server);

async function arrangeWork(settings = {}) {
  const course = await createCourse(server);
  const assignment = await publish(server, course, settings);
  const variant = await variantOf(server, course.student, assignment);
  const saved = (answers) =>
    eventually(async () =>
      expect((await read(server, `/variants/${variant.id}`)).draft?.answers).toMatchObject(answers),
    );
  return { course, assignment, variant, saved, path: problemPath(assignment) };
}

test('what is typed without a connection survives a reload, and is sent when the connection returns', async () => {
  const { course, path, saved } = await arrangeWork();
  const page = await browser.open(course.student, path);
  await page.route('**/draft', (route) => route.abort());
  await box(page, 'A').fill('123 mm^2');
  await see(page, 'Kept on this device');
  await page.reload();
  await holds(page, 'A', '123 mm^2');

  await page.unroute('**/draft');
  await saved({ A: '123 mm^2' });
  await holds(await browser.open(course.student, path), 'A', '123 mm^2');
});

test('a browser that goes offline keeps the answer, says so, and submits it once it is back', async () => {
  const { course, path, variant, saved } = await arrangeWork();
  const page = await browser.open(course.student, path);
  await box(page, 'A').waitFor();
  await page.context().setOffline(true);
  await box(page, 'A').fill(right(variant).A);
  await press(page, 'Submit and check');
  await see(page, 'Not submitted yet');

  await page.context().setOffline(false);
  await saved({ A: right(variant).A });
  await see(page, '5 of 10 points');
});

test('a submission whose reply is lost uses one attempt, however often it is sent', async () => {
  const { course, path, variant } = await arrangeWork({ maxAttempts: 3 });
  const page = await browser.open(course.student, path);
  await page.route('**/submissions', async (route) => {
    await route.fetch();
    await route.abort();
  });
  await box(page, 'A').fill('7.77');
  await press(page, 'Submit and check');
  await see(page, 'Not submitted yet');

  await page.unroute('**/submissions');
  await see(page, '2 attempts left');
  expect((await read(server, `/variants/${variant.id}/submissions`)).items).toHaveLength(1);
});

test('an expired sign-in is renewed over the page, and the answer is still there to submit', async () => {
  const { course, path, variant, saved } = await arrangeWork();
  const password = 'a long enough password';
  const token = await setPassword(server, `/users/${course.student.id}/link`, password);
  const page = await browser.open({ token }, path);
  await box(page, 'A').waitFor();
  await server.request('DELETE', '/sessions/current', { token });

  await box(page, 'A').fill(right(variant).A);
  await page.getByRole('dialog').getByLabel('Password').fill(password);
  await page.keyboard.press('Enter');
  await saved({ A: right(variant).A });
  await press(page, 'Submit and check');
  await see(page, '5 of 10 points');
});

describe("inside another site's frame", () => {
  let frames: string[] = [];
  const site = createServer((_, response) => {
    response.setHeader('content-type', 'text/html');
    response.end(frames.map((url) => `<iframe src="${url}" width="600" height="800"></iframe>`).join(''));
  });
  beforeAll(() => once(site.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => site.close());

  async function frame(page, urls: string[], host = 'localhost') {
    frames = urls;
    await page.goto(`http://${host}:${(site.address() as AddressInfo).port}/`);
    return Promise.all((await page.locator('iframe').elementHandles()).map((element) => element.contentFrame()));
  }

  test('two launches work side by side with storage blocked, and each survives a reload', async () => {
    const { course, path, saved } = await arrangeWork();
    const page = await browser.blank();
    await page.addInitScript(`for (const name of ['localStorage', 'sessionStorage'])
      Object.defineProperty(window, name, { get() { throw new DOMException('Blocked', 'SecurityError'); } });`);
    const [first, second] = await frame(
      page,
      [course.student, course.classmate].map((person) => browser.linkFor(person, path)),
    );

    await box(first, 'A').fill('111');
    await box(second, 'A').fill('222');
    await saved({ A: '111' });
    await see(second, 'Draft saved');
    for (const one of [first, second]) await Promise.all([one.waitForNavigation(), one.evaluate('location.reload()')]);
    await holds(first, 'A', '111');
    await holds(second, 'A', '222');
    expect(first.url()).toBe(server.url + path);
  });

  test('a stored sign-in is not used, so the site round the frame cannot borrow it', async () => {
    const { course, path } = await arrangeWork();
    const page = await browser.blank();
    await page.goto(server.url + path);
    await page.evaluate(`localStorage.setItem('varignon:token', '"${course.student.token}"')`);
    await page.reload();
    await box(page, 'A').waitFor();

    // Another port of the same host, since the browser would itself hide the storage from a frame on another site.
    const [framed] = await frame(page, [server.url + path], '127.0.0.1');
    expect(await framed.evaluate("localStorage.getItem('varignon:token')")).toContain(course.student.token);
    await see(framed, "Open this page again from your course's site");
  });
});
