import { enrol } from '../../src/server/courses/members/enrol.js';
import { grant, publish } from '../support/coursework.js';
import { createCourse, uniqueEmail } from '../support/people.js';
import { useServer } from '../support/server.js';
import { see, useBrowser } from './support/browser.js';

const server = useServer({ worker: false });
const browser = useBrowser(server);

test('a gradebook of over 1,000 students holds only the rows in view, and can be searched and sorted', async () => {
  const course = await createCourse(server);
  const people = Array.from({ length: 1100 }, (_, n) => ({
    email: uniqueEmail(),
    name: `Zoë ${n}`,
    role: 'student' as const,
  }));
  const ids = await enrol(server.prisma, course.id, people);
  const assignment = await publish(server, course);
  await grant(server, assignment, { id: ids[700] }, 'override', { points: 9, reason: 'On paper' });

  const page = await browser.open(course.instructor, `/courses/${course.id}/gradebook`);
  const names = page.getByRole('rowheader');
  await see(page, '1,102 students');
  await page.getByRole('group', { name: 'Gradebook' }).evaluate((grid) => grid.scrollTo(0, grid.scrollHeight));
  await see(page, 'Zoë 1099');
  expect(await names.count()).toBeLessThan(50);

  await page.getByRole('searchbox').fill('zoe 70');
  await page.getByRole('button', { name: /Homework/ }).dblclick();
  await page.locator('[aria-sort=descending]').waitFor();
  await page.locator('[aria-rowindex="2"]', { hasText: 'Zoë 700' }).getByRole('link').click();
  await see(page, 'Set by hand to 9 points');
});
