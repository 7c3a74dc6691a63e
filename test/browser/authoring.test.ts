import { addProblem, read, rectangle } from '../support/coursework.js';
import { createCourse } from '../support/people.js';
import { useServer } from '../support/server.js';
import { box, follow, part, press, see, useBrowser } from './support/browser.js';

const server = useServer();
const browser = useBrowser(server);

test('a new instructor gets from the library to a published assignment, and tries it as a student', async () => {
  const course = await createCourse(server);
  const page = await browser.open(course.instructor, `/courses/${course.id}`);
  await follow(page, 'Browse the library');
  await page.locator('.thumbnail svg[role=img]').first().waitFor();
  for (const index of [0, 1]) await page.getByRole('checkbox').nth(index).check();
  await press(page, 'Create an assignment');
  await page.getByLabel('Title').fill('Week 1');
  await page.getByLabel('Due').fill('2040-03-01T17:00');
  await press(page, 'Create as a draft');
  await press(page, 'Publish');
  await see(page, 'Published, with 4 variants ready');
  const { items } = await read(server, `/courses/${course.id}/sittings`, course.student);
  // The course keeps UTC, though the browser is in Chicago.
  expect(items).toMatchObject([{ title: 'Week 1', itemCount: 2, phase: 'open', dueAt: '2040-03-01T17:00:00.000Z' }]);

  await press(page, 'View as a student');
  await follow(page, 'Begin');
  await see(page, 'Nothing here reaches the gradebook');
  await page.locator('[data-answer]').first().waitFor();
});

test('the editor completes from the schema, puts an error on its line, and keeps unsaved text over a reload', async () => {
  const course = await createCourse(server);
  const page = await browser.open(course.instructor, `/courses/${course.id}/problems/new`);
  await see(page, 'No errors or warnings');
  await page.getByRole('tab', { name: 'YAML' }).click();
  await page.getByRole('textbox', { name: "The problem's YAML" }).click();
  await page.keyboard.press('Control+End');
  await page.keyboard.type('diffi');
  await page.getByRole('option', { name: 'difficulty' }).click();
  await page.keyboard.type('9');

  await see(page, 'Error, line 18');
  expect(await page.locator('.cm-line:has(.cm-lintRange-error)').innerText()).toBe('difficulty: 9');
  await see(page, 'This is the last version that worked');
  await page.reload();
  await see(page, 'your unsaved changes');
  await see(page, 'Error, line 18');
});

test('the form changes ranges, tolerances and what is asked for, and the preview follows', async () => {
  const course = await createCourse(server);
  const id = await addProblem(server, course, rectangle());
  const page = await browser.open(course.instructor, `/courses/${course.id}/problems/${id}`);
  const enter = async (field, text: string) => {
    await field.fill(text);
    await field.blur();
  };
  const b = page.getByRole('group', { name: 'b mm' });
  await enter(b.getByLabel('From'), '980');
  await enter(page.getByLabel('Tolerance', { exact: true }).last(), '20%');
  await press(page, 'Stop asking for A');
  await press(page, 'Ask for more');
  await page.getByLabel('A result of the model').selectOption('centroid.y');
  await press(page, 'Add');

  await part(page, 'centroid_y').waitFor();
  // Half of 980 or 990 is within 20% of this, and not within 1%.
  await box(page, 'xbar').fill('450');
  await see(part(page, 'xbar'), 'Correct');
  await page.getByRole('tab', { name: 'All variants' }).click();
  await see(page, '490 … 495 mm');

  await press(page, 'Save');
  await see(page, 'Saved as version 2');
  const { source } = await read(server, `/problems/${id}`);
  expect(source).toContain('"from": 980');
  expect(source).not.toContain('"A"');
});
