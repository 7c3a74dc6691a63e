import type { Page } from 'playwright-core';
import { halfRight, pointsOf, publish, read, submit, variantOf } from '../support/coursework.js';
import { createCourse, uniqueEmail } from '../support/people.js';
import { useServer } from '../support/server.js';
import { follow, press, see, tabTo, useBrowser } from './support/browser.js';

const server = useServer();
const browser = useBrowser(server);

/** What someone without a mouse does. */
function keyboardOf(page: Page) {
  return {
    async type(label: string, text: string) {
      await tabTo(page, page.getByRole('textbox', { name: label }));
      await page.keyboard.press('Control+A');
      await page.keyboard.type(text);
    },
    async use(role: 'button' | 'link' | 'checkbox', name: string) {
      await tabTo(page, page.getByRole(role, { name, exact: true }).first());
      await page.keyboard.press(role === 'checkbox' ? 'Space' : 'Enter');
    },
  };
}

test('by keyboard alone, an instructor overrides a grade, gives an extension and publishes an assignment', async () => {
  const course = await createCourse(server);
  const assignment = await publish(server, course, { maxAttempts: 1 });
  const variant = await variantOf(server, course.student, assignment);
  await submit(server, course.student, variant, halfRight(variant));
  const path = `/courses/${course.id}/assignments/${assignment.id}`;
  const page = await browser.open(course.instructor, `${path}/students/${course.student.id}`);
  const { type, use } = keyboardOf(page);

  await use('button', 'Set the points');
  await type('Points', '8');
  await type('Reason', 'A slip of the pen\n');
  await see(page, 'Set by hand to 8 points');
  expect(await pointsOf(server, assignment, course.student)).toBe(8);
  await page.getByRole('dialog').waitFor({ state: 'detached' });

  await use('button', 'Give an extension');
  await type('Extra attempts', '2');
  await use('button', 'Save');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  expect((await variantOf(server, course.student, assignment)).attemptsLeft).toBe(2);

  await use('link', 'Problems');
  await use('checkbox', 'Select Rectangle');
  await use('link', 'Create an assignment');
  await type('Title', 'Week 2\n');
  await use('button', 'Publish');
  await see(page, 'Published, with 2 variants ready');
  await page.locator('h1:focus').waitFor();
});

test('a course is copied to a new term with its dates moved, and without its students', async () => {
  const course = await createCourse(server);
  await publish(server, course, { dueAt: '2040-03-01T17:00' });
  const page = await browser.open(course.instructor, `/courses/${course.id}/settings`);
  await press(page, 'Copy');
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Course name').fill('Statics, autumn');
  await dialog.getByLabel('Move every date').fill('28');
  await press(dialog, 'Copy');
  await see(page.getByRole('row', { name: 'Homework' }), /Mar 29, 5:00\sPM UTC/);
  await see(page.getByRole('row', { name: 'Homework' }), 'Draft');
  await follow(page, 'People');
  await see(page, '0 students');
});

test('an administrator adds a user, gives them a token, revokes it and sees the queues', async () => {
  const page = await browser.open({ token: server.adminToken }, '/admin');
  await press(page, 'New user');
  await page.getByRole('dialog').getByLabel('Name').fill('Noor Haddad');
  await page.getByLabel('Email address').fill(uniqueEmail());
  await press(page, 'Create');
  await press(page, 'Actions for Noor Haddad');
  await page.getByRole('menuitem', { name: 'Sign-ins and API tokens' }).click();
  await press(page, 'Create a token');
  const token = await page.getByRole('textbox', { name: 'API token' }).inputValue();
  expect(await read(server, '/me', { token })).toMatchObject({ name: 'Noor Haddad' });

  await press(page, 'Revoke');
  await see(page, 'Revoked');
  expect((await server.request('GET', '/me', { token })).status).toBe(401);

  await press(page.getByRole('dialog'), 'Close');
  await follow(page, 'Queues');
  await see(page.getByRole('row', { name: /regrade/ }), /Idle|Working/);
});
