import { publish, read, reviewed, right, variantOf } from '../support/coursework.js';
import { eventually } from '../support/eventually.js';
import { arrange, createCourse } from '../support/people.js';
import { useServer } from '../support/server.js';
import { audit } from './support/audit.js';
import { box, follow, part, PHONE, press, problemPath, see, tabTo, useBrowser } from './support/browser.js';
import { everyKind } from './support/problems.js';

const server = useServer();
const browser = useBrowser(server);
afterEach(() => server.clock.reset());

async function begin(settings = {}, options = {}) {
  const course = await createCourse(server);
  const assignment = await publish(server, course, settings);
  const variant = await variantOf(server, course.student, assignment);
  const page = await browser.open(course.student, problemPath(assignment), options);
  const attempts = async () => (await read(server, `/variants/${variant.id}/submissions`)).items;
  return { course, assignment, variant, page, attempts };
}

test('every kind of answer can be given by keyboard alone, on a phone', async () => {
  const { page, variant, attempts } = await begin({ source: everyKind }, { viewport: PHONE });
  const { H } = variant.parameters;
  const type = async (target, text: string) => {
    await tabTo(page, target);
    await page.keyboard.type(text);
  };

  // Moments about C give Dy = 3H/4, and joint A gives AD = -5H/4.
  await type(box(page, 'Dy'), `${0.75 * H} N`);
  await type(box(page, 'AD'), `${1.25 * H}`);
  await tabTo(page, page.getByRole('radio', { name: 'Tension' }));
  await page.keyboard.press('ArrowRight');
  await type(box(page, 'C').first(), `${-H}`);
  await type(box(page, 'C').last(), `${-0.75 * H}`);
  for (const name of ['AB', 'BD']) await type(page.getByRole('checkbox', { name }), ' ');
  await type(page.getByRole('radio', { name: 'Yes' }), ' ');
  await type(box(page, 'slope'), '36.87');
  await type(box(page, 'moment'), 'h H');
  await part(page, 'moment').locator('.read-as math').waitFor({ state: 'attached' });
  await page.keyboard.press('Enter');

  await see(page, 'All correct');
  await eventually(async () =>
    expect(await page.evaluate(() => document.activeElement?.textContent)).toContain('All correct'),
  );
  expect(await attempts()).toMatchObject([
    { score: 1, typed: { AD: `${1.25 * H} (C)`, idle: 'AB, BD', lifts: 'yes' } },
  ]);
});

test('the reading of an answer costs no attempt, and nor does an answer that cannot be read', async () => {
  const { page, attempts } = await begin({ maxAttempts: 1 });
  await box(page, 'xbar').fill('5/4 cm');
  await see(part(page, 'xbar'), /Read as.*(1\.25 cm|12\.5 mm)/);
  expect(await part(page, 'xbar').innerText()).not.toMatch(/correct/i);

  await box(page, 'xbar').fill('12 kN');
  await press(page, 'Submit and check');
  await see(page, 'No attempt was used');
  await eventually(async () => expect(await box(page, 'xbar').getAttribute('aria-invalid')).toBe('true'));
  expect(await attempts()).toEqual([]);

  await box(page, 'xbar').fill('7.77');
  await press(page, 'Submit and check');
  await see(page, 'You have used every attempt');
  expect(await box(page, 'xbar').isEditable()).toBe(false);
});

test('Enter leads to the next blank part, and submits only when none is left', async () => {
  const { page, variant, attempts } = await begin({ maxAttempts: 1 });
  await box(page, 'A').fill(right(variant).A);
  await page.keyboard.press('Enter');
  await page.keyboard.type(`${right(variant).xbar}\n`);
  await see(page, 'All correct');
  expect(await attempts()).toMatchObject([{ score: 1 }]);
});

test('on a phone the figure shrinks to fit, and can be enlarged without widening the page', async () => {
  const { page } = await begin({ source: everyKind }, { viewport: PHONE });
  const width = async () => (await page.locator('figure svg[role=img]').boundingBox())!.width;
  expect(await width()).toBeLessThan(PHONE.width);
  await press(page, 'Enlarge the figure');
  expect(await width()).toBeGreaterThan(PHONE.width);
  expect(await audit(page, 'phone-enlarged')).toEqual([]);
});

test('practice shows its solution once solved, and then gives new numbers', async () => {
  const { page, variant, course, assignment } = await begin({ mode: 'practice' });
  for (const [name, text] of Object.entries(right(variant))) await box(page, name).fill(text);
  await press(page, 'Submit and check');
  await press(page, 'Show the solution');
  await page.locator('.solution math').first().waitFor({ state: 'attached' });

  await press(page, 'Try new numbers');
  await page.getByText('All correct').waitFor({ state: 'detached' });
  const { id, parameters } = await variantOf(server, course.student, assignment);
  expect(id).not.toBe(variant.id);
  await see(page, new RegExp(`A plate is ${parameters.b}`));
  expect(await box(page, 'A').inputValue()).toBe('');
});

test("a timed exam follows the server's clock, marks the draft when time runs out, and hides marks until release", async () => {
  const course = await createCourse(server);
  const assignment = await publish(server, course, { mode: 'exam', timeLimitMinutes: 20 });
  server.clock.advance(3 * 3_600_000);
  const page = await browser.open(course.student, `/courses/${course.id}/work/${assignment.id}`);
  await press(page, 'Start the timer');
  await see(page.getByRole('timer'), /^(20:00|19:\d\d)$/);
  await follow(page, 'Begin');

  const variant = await variantOf(server, course.student, assignment);
  await box(page, 'A').fill(right(variant).A);
  await press(page, 'Submit');
  await see(page, 'Your answers are recorded');
  expect(await page.locator('main').innerText()).not.toMatch(/correct/i);
  await box(page, 'xbar').fill(right(variant).xbar);
  await eventually(async () =>
    expect((await variantOf(server, course.student, assignment)).draft.answers).toEqual(right(variant)),
  );

  server.clock.advance(21 * 60_000);
  await reviewed(server, assignment);
  await arrange(server, `/assignments/${assignment.id}/release`);
  await page.reload();
  await see(page, 'Taken when time ran out');
  await see(page, '10 of 10 points');
});

test('a change of language reaches the interface, the problem and the feedback, and lasts', async () => {
  const { page } = await begin();
  await box(page, 'A').fill('7.77');
  await press(page, 'Submit and check');
  await see(part(page, 'A'), 'Incorrect');
  await page.getByRole('button', { name: /Language/ }).click();
  await page.getByRole('menuitem', { name: 'Español' }).click();
  await page.getByRole('heading', { name: 'Rectángulo' }).waitFor();
  await see(part(page, 'A'), 'Incorrecto');

  await page.getByRole('button', { name: /Idioma/ }).click();
  await page.getByRole('menuitem', { name: 'فارسی' }).click();
  await see(part(page, 'A'), 'نادرست');
  await page.reload();
  await see(part(page, 'A'), 'نادرست');
  const directionOf = (selector: string) =>
    page
      .locator(selector)
      .first()
      .evaluate((element) => getComputedStyle(element).direction);
  expect(await Promise.all(['main', '.katex', '.answer-box input'].map(directionOf))).toEqual(['rtl', 'ltr', 'ltr']);
});
