import { parse } from 'csv-parse/sync';
import type { Page } from 'playwright-core';
import { useServer } from '../support/server.js';
import { box, downloaded, follow, part, PHONE, press, see, useBrowser } from './support/browser.js';

const server = useServer({ env: { VARIGNON_ADMIN_TOKEN: undefined } });
const browser = useBrowser(server);

const PASSWORD = 'correct horse battery';
const problem = (height: string) => `format: 1
title: Notched plate
units: { length: mm }
parameters:
  b: { from: 300, to: 900, step: 10, unit: mm }
statement: A plate {{b}} wide and 200 mm tall has a 100 mm square cut from its lower left corner.
model:
  type: area
  parts:
    - { shape: rectangle, corner: [0, 0], width: b, height: 200 }
    - { shape: rectangle, corner: [0, 0], width: 100, height: 100, hole: true }
answers:
  xbar: { value: centroid.x, unit: mm }
  top: { value: ${height}, unit: mm }
`;

/** The centroid when the square's area counts with this sign. */
const centroid = (b: number, sign: number) => (200 * b * (b / 2) + sign * 1e4 * 50) / (200 * b + sign * 1e4);

async function setUpCourse(page: Page) {
  await page.goto(/http\S+/.exec(server.notices.join('\n'))![0]);
  await page.getByLabel('Name').fill('Ines Ferrer');
  await page.getByLabel('Email address').fill('ines@example.edu');
  await page.getByLabel('New password').fill(PASSWORD);
  await press(page, 'Create the account');
  await press(page, 'New course');
  await page.getByLabel('Course name').fill('Statics');
  await press(page, 'Create');
}

async function inviteClass(page: Page) {
  await follow(page, 'People');
  await press(page, 'Import a roster');
  const upload = (text: string) =>
    page
      .locator('input[type=file]')
      .setInputFiles({ name: 'class.csv', mimeType: 'text/csv', buffer: Buffer.from(text, 'latin1') });
  await upload('Name;Email\n"Núñez, José";not an address\n');
  await see(page, 'Row 2:');
  expect(await page.getByRole('button', { name: 'Import', exact: true }).isDisabled()).toBe(true);
  await upload('Name;Email\n"Núñez, José";jose@example.edu\n=1+1;sum@example.edu\n');
  await see(page, 'José Núñez');
  await press(page, 'Import');
  await see(page, '2 students');

  await press(page, 'Invite them');
  await press(page, 'Make the links');
  const { text } = await downloaded(page, () => press(page, /Download as CSV/));
  await page.keyboard.press('Escape');
  const links = parse(text, { bom: true, columns: true }) as { name: string; url: string }[];
  expect(links.map(({ name }) => name).sort()).toEqual(["'=1+1", 'José Núñez']);
  return links.find(({ name }) => name === 'José Núñez')!.url;
}

async function write(page: Page, source: string) {
  await page.getByRole('tab', { name: 'YAML' }).click();
  await page.getByRole('textbox', { name: "The problem's YAML" }).fill(source);
  await see(page, '100 mm square');
  await press(page, 'Save');
}

test('from an empty server: author, publish, answer, read the diagnosis, regrade and export', async () => {
  const instructor = await browser.blank();
  await setUpCourse(instructor);
  const invitation = await inviteClass(instructor);

  // The author's slip: the plate is 200 mm tall.
  await follow(instructor, 'Problems');
  await follow(instructor, 'New problem');
  await write(instructor, problem('250'));
  await follow(instructor, 'Create an assignment');
  // The editor, which has a title too, stays until the next page has loaded.
  await see(instructor, 'Create as a draft');
  await instructor.getByLabel('Title').fill('Centroids');
  await press(instructor, 'Create as a draft');
  await press(instructor, 'Publish');
  await see(instructor, '2 variants ready');

  const student = await browser.blank({ viewport: PHONE });
  await student.goto(invitation);
  await student.getByLabel('New password').fill(PASSWORD);
  await press(student, 'Continue');
  await follow(student, 'Centroids');
  await follow(student, 'Begin');
  const b = Number(/\d+/.exec(await student.getByText(/^A plate/).innerText())![0]);
  await box(student, 'xbar').fill(`${centroid(b, +1).toFixed(1)} mm`);
  await box(student, 'top').fill('0.2 m');
  await press(student, 'Submit and check');
  await see(part(student, 'xbar'), /hole/);
  await box(student, 'xbar').fill(centroid(b, -1).toFixed(1));
  await press(student, 'Submit and check');
  await see(student, '5 of 10 points');

  await follow(instructor, 'Analytics');
  await see(instructor.locator('.mistake'), /hole/);
  await follow(instructor, 'Overview');
  await follow(instructor, 'Notched plate');
  await write(instructor, problem('200'));
  await see(instructor, 'Saved as version 2');
  await follow(instructor, 'Assignments');
  await follow(instructor, 'Centroids');
  await follow(instructor, 'Regrade');
  await press(instructor, 'Preview a regrade');
  await see(instructor.getByRole('row', { name: 'José Núñez' }), '+5');
  await press(instructor, 'Apply the regrade');
  await see(instructor, 'The regrade has been applied');

  await press(student, 'José Núñez');
  await student.getByRole('menuitem', { name: 'Sign out' }).click();
  await student.getByLabel('Email address').fill('jose@example.edu');
  await student.getByLabel('Password').fill(PASSWORD);
  await press(student, 'Sign in');
  await see(student, '10 of 10 points');

  await follow(instructor, 'Gradebook');
  await press(instructor, 'Export');
  const { name, text } = await downloaded(instructor, () =>
    instructor.getByRole('menuitem', { name: 'CSV for Excel' }).click(),
  );
  expect(name).toMatch(/\.csv$/);
  expect((parse(text, { bom: true }) as string[][]).find((row) => row.includes('José Núñez'))).toContain('10');
});
