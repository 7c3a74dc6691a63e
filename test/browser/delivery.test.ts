import { gzipSync } from 'node:zlib';
import { publish, rectangle, submit, variantOf } from '../support/coursework.js';
import { eventually } from '../support/eventually.js';
import { addPerson, createCourse } from '../support/people.js';
import { useServer } from '../support/server.js';
import { settled } from './support/audit.js';
import { box, part, problemPath, see, useBrowser } from './support/browser.js';
import { everyKind } from './support/problems.js';

const server = useServer();
const browser = useBrowser(server);

test("the student's page loads under 250 KB of compressed script, all from this server", async () => {
  const course = await createCourse(server);
  const assignment = await publish(server, course, { source: everyKind });
  // The worst case: the largest catalogue, the weaker compression, and every kind of input.
  const page = await browser.blank({ locale: 'fa' });
  const scripts: Promise<Buffer>[] = [];
  const origins = new Set<string>();
  page.on('request', (request) => origins.add(new URL(request.url()).origin));
  page.on('response', (response) => response.request().resourceType() === 'script' && scripts.push(response.body()));

  await page.goto(browser.linkFor(course.student, problemPath(assignment)));
  await box(page, 'moment').fill('H h');
  await part(page, 'moment').locator('.read-as math').waitFor({ state: 'attached' });

  const bytes = (await Promise.all(scripts)).reduce((sum, script) => sum + gzipSync(script, { level: 9 }).length, 0);
  expect(bytes).toBeGreaterThan(50_000);
  expect(bytes).toBeLessThan(250_000);
  expect([...origins]).toEqual([server.url]);
});

test('markup in a statement, a label, a name or an answer stays text', async () => {
  const markup = '<img src=x onerror="window.ran=1"><script>window.ran=1</script>';
  const course = await createCourse(server, { name: markup });
  const student = await addPerson(server, course.id, 'student', { name: markup });
  const answers = { A: { value: 'area', unit: 'mm^2', label: markup }, sure: { value: 'b > 0', kind: 'choice' } };
  const statement = `${markup} [link](javascript:window.ran=1) $\\href{javascript:window.ran=1}{x}$ {{b}} {{h}}`;
  const source = rectangle({ title: markup, statement, hints: [markup], solution: markup, answers });
  const assignment = await publish(server, course, { title: markup, source, hints: 'always' });
  const variant = await variantOf(server, student, assignment);
  expect((await submit(server, student, variant, { sure: `Answer: yes, ${markup}` })).status).toBe(201);

  const studentPage = await browser.open(student, problemPath(assignment));
  await box(studentPage, 'A').fill(markup);
  await part(studentPage, 'A').locator('.unreadable').waitFor();
  const staffPage = await browser.open(
    course.instructor,
    `/courses/${course.id}/assignments/${assignment.id}/students/${student.id}`,
  );
  await see(staffPage, `Answer: yes, ${markup}`);
  await staffPage.getByText('Worked solution').click();
  await staffPage.locator('.solution').waitFor();

  for (const page of [studentPage, staffPage]) {
    await settled(page);
    expect(await page.locator('h1').innerText()).toBe(markup);
    expect(await page.locator('main :is(img, script, a[href^="javascript"])').count()).toBe(0);
    expect(await page.evaluate('window.ran')).toBeUndefined();
  }
});

test('even markup that reached the page could not run', async () => {
  const course = await createCourse(server);
  const page = await browser.open(course.student, `/courses/${course.id}`);
  await settled(page);
  await page.evaluate(() => {
    const markup = '<script>window.ran = 1</script><img src="/assets/none.png" onerror="window.ran = 2">';
    document.body.append(document.createRange().createContextualFragment(markup));
  });
  const refusals: string[] = [];
  await eventually(async () => expect(refusals.push(...browser.takeFaults())).toBe(2));
  expect(refusals).toEqual(Array(2).fill(expect.stringContaining('Content Security Policy')));
  expect(await page.evaluate('window.ran')).toBeUndefined();
});

test("an author's own picture is within the policy", async () => {
  const pixel = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
  const image = { data: `data:image/png;base64,${pixel}`, description: 'A plate' };
  const course = await createCourse(server);
  const assignment = await publish(server, course, { source: rectangle({ figure: { image } }) });
  const page = await browser.open(course.student, problemPath(assignment));
  await page.locator('figure image').evaluate((picture: HTMLImageElement) => picture.decode());
  expect(browser.takeFaults()).toEqual([]);
});
