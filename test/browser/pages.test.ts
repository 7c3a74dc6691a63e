import type { Page } from 'playwright-core';
import { publish, read, submit, variantOf } from '../support/coursework.js';
import { arrange } from '../support/people.js';
import { useServer } from '../support/server.js';
import { audit, settled } from './support/audit.js';
import { DESKTOP, PHONE, problemPath, useBrowser } from './support/browser.js';
import { everyKind } from './support/problems.js';

const server = useServer({ demo: true });
const browser = useBrowser(server);

/** A page, and what to click on it first. Selectors are used, as the words differ by language. */
type Stop = [name: string, path: string, ...clicks: string[]];
type Tour = { token?: string; stops: Stop[] };

/** A tour has up to twenty pages, and axe takes seconds over each on a busy machine. */
const TOUR_MS = 900_000;

const icon = (name: string) => `main button:has(.lucide-${name})`;
const tab = (index: number) => `[role=tab] >> nth=${index}`;
let tours: Record<string, Tour>;

beforeAll(async () => {
  const links = [...server.notices.join('\n').matchAll(/enter#token=(\S+)&to=(\S+)/g)];
  const [instructor, student] = links.map(([, token]) => ({ token }));
  const course = links[0][2];
  const courseId = course.split('/').at(-1);
  const { items: assignments } = await read(server, `${course}/assignments`);
  const [first] = assignments;
  const exam = assignments.find(({ mode }) => mode === 'exam');
  const studentId = (await read(server, '/me', student)).id;
  const assignment = `${course}/assignments/${first.id}`;
  const editor = `${course}/problems/${first.items[0].problemId}`;

  const kinds = await publish(
    server,
    { id: courseId },
    { title: 'Panels', source: everyKind, maxAttempts: 3, timeLimitMinutes: 90 },
  );
  await arrange(server, `/assignments/${kinds.id}/start`, {}, student.token);
  const variant = await variantOf(server, student, kinds);
  const { H } = variant.parameters;
  await submit(server, student, variant, {
    Dy: `${0.75 * H}`,
    AD: `${1.25 * H} (T)`,
    C: '(1; 2)',
    idle: 'AB',
    moment: 'H h / 2',
  });
  await arrange(server, `/assignments/${first.id}/regrades`);
  const { url } = await arrange(server, `/users/${studentId}/link`);

  tours = {
    visitor: {
      stops: [
        ['sign-in', '/'],
        ['set-up', '/setup#secret'],
        ['join', url.slice(server.url.length)],
      ],
    },
    student: {
      ...student,
      stops: [
        ['work', course],
        ['sitting', `${course}/work/${first.id}`],
        ['exam', `${course}/work/${exam.id}`],
        ['problem', problemPath(kinds), 'form summary'],
        ['solution', problemPath(first), 'main button[aria-expanded]'],
        ['account', '/account'],
        ['not-found', '/nowhere'],
      ],
    },
    instructor: {
      ...instructor,
      stops: [
        ['courses', '/courses'],
        ['assignments', course],
        ['overview', assignment],
        ...['grades', 'analytics', 'regrade', 'log', 'edit'].map((page): Stop => [page, `${assignment}/${page}`]),
        ['extension', `${assignment}/extensions`, icon('calendar-plus')],
        ['student-work', `${assignment}/students/${studentId}`],
        ['picker', `${course}/assignments/new`, icon('plus'), '[role=dialog] .segment >> nth=1'],
        ['upload', `${course}/problems`, icon('file-up')],
        ['problems', `${course}/problems`, '.select-box'],
        ['editor-form', editor],
        ['editor-source', editor, tab(1), tab(4)],
        ['entry', `${course}/library`, '.entry .cover', '.modal .answer-label'],
        ...['library', 'gradebook', 'roster', 'settings'].map((page): Stop => [page, `${course}/${page}`]),
      ],
    },
    administrator: {
      token: server.adminToken,
      stops: ['users', 'queues'].map((page): Stop => [page, `/admin/${page}`]),
    },
  };
});

async function visit(page: Page, [, path, ...clicks]: Stop) {
  await page.goto(server.url + path);
  for (const selector of clicks) {
    await settled(page);
    await page.locator(selector).first().click();
  }
}

describe.each([
  ['desktop', { viewport: DESKTOP }],
  ['phone', { viewport: PHONE, locale: 'es-ES' }],
  ['persian', { viewport: DESKTOP, locale: 'fa-IR' }],
])('%s', (setting, options) => {
  test.each(['visitor', 'student', 'instructor', 'administrator'])(
    "the %s's pages load, fit and pass axe",
    async (role) => {
      const { token, stops } = tours[role];
      const page = token ? await browser.open({ token }, '/courses', options) : await browser.blank(options);
      if (token) await settled(page);
      const faults: string[] = [];
      for (const stop of stops) {
        await visit(page, stop);
        faults.push(...(await audit(page, `${setting}-${stop[0]}`)));
        faults.push(
          ...(await page.locator('[role=alert] .empty-state').allInnerTexts()).map((text) => `${stop[0]}: ${text}`),
        );
      }
      expect(faults).toEqual([]);
    },
    TOUR_MS,
  );
});
