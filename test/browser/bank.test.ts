import { strFromU8, unzipSync } from 'fflate';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { addProblem, read, rectangle } from '../support/coursework.js';
import { createCourse } from '../support/people.js';
import { useServer } from '../support/server.js';
import { downloaded, follow, press, see, useBrowser } from './support/browser.js';

const server = useServer();
const browser = useBrowser(server);

const folder = mkdtempSync(join(tmpdir(), 'varignon-bank-'));
afterAll(() => rmSync(folder, { recursive: true }));

function write(files: Record<string, string>) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

test('a library problem is added in one click, and the builder does not copy it a second time', async () => {
  const course = await createCourse(server);
  const [first, second] = (await read(server, '/library?topic=truss')).items;
  const page = await browser.open(course.instructor, `/courses/${course.id}/library`);
  await page.getByLabel('Topic').selectOption('truss');
  await press(page, `Add: ${first.title}`);
  await page.getByRole('button', { name: `In the course: ${first.title}` }).waitFor();

  await follow(page, 'Assignments');
  await follow(page, 'New assignment');
  await page.getByLabel('Title').fill('Trusses');
  await press(page, 'Add problems');
  await page.getByText('Problem library').click();
  await page.getByLabel('Topic').selectOption('truss');
  for (const { title } of [second, first]) await page.getByLabel(`Select ${title}`, { exact: true }).check();
  await press(page, 'Add as a pool');
  await press(page, 'Create as a draft');
  await see(page, 'Each student gets 1 of these 2');

  const { items } = await read(server, `/courses/${course.id}/problems`);
  expect(items.map(({ path }) => path)).toEqual([`${first.id}.yaml`, `${second.id}.yaml`]);
});

test('a folder goes in, is updated by path, and comes out as it was written', async () => {
  const course = await createCourse(server);
  const page = await browser.open(course.instructor, `/courses/${course.id}/problems`);
  const upload = () => page.locator('input[webkitdirectory]').setInputFiles(folder);
  const files = { 'areas/plate.json': rectangle(), 'cuña.json': rectangle({ title: 'Cuña' }) };
  write({ ...files, 'broken.yaml': 'format: 1\ntitle: [', 'README.md': 'Notes' });
  await press(page, 'Upload files');
  await upload();
  await see(page, '2 added, 0 updated, 0 unchanged, 1 refused');
  await see(page, 'broken.yaml');

  files['cuña.json'] = rectangle({ title: 'Otra cuña' });
  write(files);
  await upload();
  await see(page, '0 added, 1 updated, 1 unchanged, 1 refused');
  await press(page, 'Close');

  await press(page, 'Download all');
  const { bytes } = await downloaded(page, () => press(page, 'Download as ZIP'));
  const unzipped = Object.entries(unzipSync(bytes)).map(([path, content]) => [path, strFromU8(content)]);
  expect(Object.fromEntries(unzipped)).toEqual(files);
});

test('chosen problems are exported for Moodle and for paper', async () => {
  const course = await createCourse(server);
  await addProblem(server, course);
  const page = await browser.open(course.instructor, `/courses/${course.id}/problems`);
  await page.getByLabel('Select Rectangle').check();
  async function exported(format: string) {
    await press(page, 'Export');
    await page.getByLabel('Format').selectOption(format);
    return (await downloaded(page, () => press(page.getByRole('dialog'), 'Export'))).text;
  }
  expect((await exported('moodle.xml')).match(/<question type="cloze">/g)).toHaveLength(4);
  expect((await exported('sheet.html')).match(/A plate is /g)).toHaveLength(4);
});
