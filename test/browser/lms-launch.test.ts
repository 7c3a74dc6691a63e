import type { Page } from 'playwright-core';
import { eventually } from '../support/eventually.js';
import { loginFields, type Launch } from '../support/lms/launches.js';
import { framing, launching } from '../support/lms/pages.js';
import { registrationUrl } from '../support/lms/registration.js';
import { call, linkedCourse, LOOPBACK, studentAt, useLms } from '../support/lms/scenario.js';
import { TestLms } from '../support/lms/test-lms.js';
import { useServer } from '../support/server.js';
import { box, follow, press, see, useBrowser } from './support/browser.js';

const server = useServer(LOOPBACK);
const browser = useBrowser(server, ['--test-third-party-cookie-phaseout']);
// On another site than Varignon, which is at 127.0.0.1.
const moodle = useLms(server, 'moodle', { host: 'localhost' });
const canvas = useLms(server, 'canvas', { host: 'localhost' });

/** Chromium still keeps a partitioned cookie. Without that attribute it keeps none in a frame, as Safari does. */
let partitionsCookies = true;
beforeAll(() =>
  server.app.getHttpServer().prependListener('request', (_, response) => {
    const writeHead = response.writeHead.bind(response);
    response.writeHead = (status, headers) => {
      const cookies = partitionsCookies ? undefined : headers?.['set-cookie'];
      const unpartitioned = cookies?.map((cookie) => cookie.replace('; Partitioned', ''));
      return writeHead(status, cookies ? { ...headers, 'set-cookie': unpartitioned } : headers);
    };
  }),
);
afterEach(() => (partitionsCookies = true));

const toolIn = (page: Page) => page.frameLocator('[name=tool]');
async function open(lms: TestLms, launch: Launch, { page = undefined as Page, without = '' } = {}) {
  page ??= await browser.blank();
  const fields = loginFields(lms, launch);
  delete fields[without];
  await page.goto(launching(lms, fields));
  return page;
}
async function newWindowFrom(page: Page) {
  const [opened] = await Promise.all([page.waitForEvent('popup'), press(toolIn(page), 'Open in a new window')]);
  return opened;
}

/** A student of a new course, and a way to answer its problem rightly and see the grade arrive. */
async function student(lms: TestLms) {
  const linked = await linkedCourse(server, lms);
  const { user, variant } = await studentAt(server, lms, linked);
  const { b, h } = variant.parameters;
  async function solveIn(place) {
    await follow(place, /Rectangle/);
    await box(place, 'A').fill(`${b * h}`);
    await box(place, 'xbar').fill(`${b / 2} mm`);
    await press(place, /^Submit/);
    await eventually(() => expect(lms.gradeOf(linked.activity, user)).toBe(10));
  }
  return { launch: { ...linked, user }, solveIn };
}

describe('with third-party cookies blocked, a student', () => {
  it("works in Moodle's frame by a partitioned cookie, and stays signed in when the frame reloads", async () => {
    const { launch, solveIn } = await student(moodle);
    const page = await open(moodle, launch);
    await see(toolIn(page), 'Homework');
    const frame = page.frame('tool')!;
    await Promise.all([frame.waitForNavigation(), frame.evaluate('location.reload()')]);
    await solveIn(toolIn(page));
  });

  it.each([
    ['that the login names', ''],
    ['that is found by asking', 'lti_storage_target'],
  ])("works in Canvas's frame with no cookie at all, by the storage %s", async (_, without) => {
    const { launch, solveIn } = await student(canvas);
    partitionsCookies = false;
    const page = await open(canvas, launch, { without });
    await solveIn(toolIn(page));
    expect((await page.evaluate<string[]>('heard')).includes('lti.capabilities')).toBe(without !== '');
    expect(await page.context().cookies()).toEqual([]);
  });

  it('works in a new window where there is neither', async () => {
    const { launch, solveIn } = await student(moodle);
    partitionsCookies = false;
    await solveIn(await newWindowFrom(await open(moodle, launch)));
  });

  it('has two courses open at once, in two tabs', async () => {
    const [first, second] = [await student(moodle), await student(canvas)];
    const page = await browser.blank();
    const tab = await page.context().newPage();
    await Promise.all([open(moodle, first.launch, { page }), open(canvas, second.launch, { page: tab })]);
    await second.solveIn(toolIn(tab));
    await first.solveIn(toolIn(page));
  });
});

describe('an instructor', () => {
  it('makes an assignment from the library inside Canvas, and adds it', async () => {
    partitionsCookies = false;
    const course = canvas.addCourse();
    const tool = toolIn(await open(canvas, { course, user: canvas.enrol(course, 'teacher') }));
    await follow(tool, 'New from the library');
    await tool.getByRole('checkbox').first().check();
    await tool.locator('.selection-bar .primary').click();
    await tool.getByRole('textbox', { name: 'Title' }).fill('Week 1');
    await tool.locator('button[type=submit]').click();
    await press(tool, 'Publish and use this one');
    await see(tool, 'Added 1');
    expect(course.activities).toMatchObject([{ title: 'Week 1', column: { scoreMaximum: 10 } }]);
  });

  it("picks in a new window, and the choice comes back through Moodle's frame", async () => {
    const { course, teacher } = await linkedCourse(server, moodle);
    partitionsCookies = false;
    const page = await open(moodle, { course, user: teacher });
    const picker = await newWindowFrom(page);
    await picker.getByRole('checkbox', { name: /Homework/ }).check();
    await Promise.all([picker.waitForEvent('close'), press(picker, 'Add to the LMS')]);
    await see(toolIn(page), 'Added 1');
    expect(course.activities).toHaveLength(2);
  });

  it('cancels', async () => {
    const { course, teacher } = await linkedCourse(server, moodle);
    const tool = toolIn(await open(moodle, { course, user: teacher }));
    await press(tool, 'Cancel');
    await see(tool, 'Added 0');
  });
});

it("dynamic registration tells the LMS's page to close its frame", async () => {
  const lms = await new TestLms('moodle', { host: 'localhost' }).start();
  try {
    const { url } = await call(server, 'POST', '/lti/invitations');
    const page = await browser.blank();
    await page.goto(framing(lms, registrationUrl(lms, url)));
    await see(toolIn(page), 'Varignon is registered');
    await eventually(async () => expect(await page.evaluate('heard')).toEqual(['org.imsglobal.lti.close']));
  } finally {
    await lms.stop();
  }
});
