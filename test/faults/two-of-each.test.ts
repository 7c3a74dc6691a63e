import { randomUUID } from 'node:crypto';
import { request } from '../support/server/client.js';
import { useScratchFolder } from '../support/server/scratch-folder.js';
import { Classroom, type Student } from '../support/system/classroom.js';
import { Stack } from './stack.js';

const scratch = useScratchFolder();
const RATE_LIMIT = 25;

describe.each(['postgres', 'redis'] as const)('two APIs and two workers, queueing on %s', (backend) => {
  const stack = new Stack(scratch(backend), backend);
  let classroom: Classroom;
  let students: Student[];

  /** Makes calls at once, to each API in turn. */
  const acrossBoth = <T>(count: number, call: (url: string) => Promise<T>) =>
    Promise.all(Array.from({ length: count }, (_, index) => call(stack.apis[index % 2].url)));
  const accepted = <T extends { status: number }>(replies: T[]) => replies.filter(({ status }) => status < 300);

  beforeAll(async () => {
    await stack.start({ copies: 2, settings: { VARIGNON_SUBMISSIONS_PER_MINUTE: `${RATE_LIMIT}` } });
    classroom = await Classroom.open(stack.apis[0].url);
    students = await classroom.enrol(40);
  });
  afterAll(() => stack.stop());

  it('give each student one variant of their own, and the same grades', async () => {
    const { assignment, seats } = await classroom.setLever(students);
    const other = await Classroom.open(stack.apis[1].url);
    expect(await Promise.all(students.map((student) => other.seat(student, assignment.items[0])))).toEqual(seats);
    const variants = await Promise.all(students.map((student) => other.variant(student, assignment.items[0])));
    expect(new Set(variants.map(({ parameters }) => JSON.stringify(parameters))).size).toBe(students.length);

    await Promise.all(
      seats.map((seat, index) => [classroom, other][index % 2].submit(seat, index % 3 ? seat.right : seat.wrong)),
    );
    const expected = Object.fromEntries(seats.map(({ id }, index) => [id, index % 3 ? 10 : 0]));
    expect(await classroom.points(assignment)).toEqual(expected);
    expect(await other.points(assignment)).toEqual(expected);
  });

  it('share an attempt limit and an idempotency key', async () => {
    const { seats } = await classroom.setLever(students.slice(0, 2), { maxAttempts: 3 });
    const tries = await acrossBoth(20, (url) => classroom.submit(seats[0], seats[0].wrong, { url }));
    expect(accepted(tries)).toHaveLength(3);
    expect(tries.filter(({ status }) => status === 409)).toHaveLength(17);

    const key = randomUUID();
    const repeats = await acrossBoth(10, (url) => classroom.submit(seats[1], seats[1].wrong, { url, key }));
    expect(accepted(repeats)).toHaveLength(10);
    expect(new Set(repeats.map(({ body }) => body.id)).size).toBe(1);
  });

  it('share the limit on submissions', async () => {
    const { seats } = await classroom.setLever(students.slice(0, 1), { maxAttempts: null });
    const started = Date.now();
    const replies = await acrossBoth(2 * RATE_LIMIT, (url) => classroom.submit(seats[0], seats[0].wrong, { url }));
    const refilled = Math.ceil((RATE_LIMIT * (Date.now() - started)) / 60_000);
    expect(accepted(replies).length).toBeGreaterThanOrEqual(RATE_LIMIT);
    expect(accepted(replies).length).toBeLessThanOrEqual(RATE_LIMIT + refilled);
    expect(replies.map(({ status }) => status)).toContain(429);
  });

  it('share the limit on sign-ins', async () => {
    const guessesAllowed = async (urls: string[]) => {
      const body = { email: `${randomUUID()}@example.edu`, password: 'not the password' };
      let guesses = 0;
      while ((await request(urls[guesses % urls.length], 'POST', '/sessions', { body })).status === 401) guesses++;
      return guesses;
    };
    const onOne = await guessesAllowed([stack.apis[0].url]);
    expect(onOne).toBeGreaterThan(0);
    expect(await guessesAllowed(stack.apis.map(({ url }) => url))).toBe(onOne);
  });
});
