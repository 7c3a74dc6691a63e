import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { addProblem, addStudents, publish } from '../coursework.js';
import { addPerson, arrange } from '../people.js';
import { at } from '../policy.js';
import type { TestServer } from '../server.js';

export const MINUTE = 60_000;
export const MOST_ATTEMPTS = 3;

/** Each actor has dice of their own, so a seed fixes what they choose, though not how they interleave. */
export function dice(seed: number) {
  const generator = xoroshiro128plus(seed);
  const roll = (sides: number) => uniformInt(generator, 0, sides - 1);
  return { roll, pick: <T>(choices: T[]) => choices[roll(choices.length)] };
}

const KINDS = [
  (now) => ({ dueAt: at(now, 10 * MINUTE), closesAt: at(now, 30 * MINUTE), latePenalty: 0.25, attemptPenalty: 0.1 }),
  (now) => ({ mode: 'exam', dueAt: at(now, 25 * MINUTE), timeLimitMinutes: 8 }),
  () => ({ mode: 'practice' }),
];

/** Courses at work, with a record of what the server promised and of what staff destroyed on purpose. */
export class Scene {
  courses = [];
  readonly faults: string[] = [];
  readonly receipts = [];
  readonly destroyed = new Set<string>();
  readonly extended = new Set<string>();
  /** How often each route gave each status. */
  readonly replies: Record<string, number> = {};

  constructor(
    readonly server: TestServer,
    private readonly webhookUrl: string,
  ) {}

  /** Any refusal may be due, but no failure. */
  async call(method: string, path: string, { token = this.server.adminToken, body = undefined, headers = {} } = {}) {
    const reply = await this.server.request(method, path, { token, body, headers });
    const outcome = `${method} ${path.replace(/[\da-f-]{36}/g, ':id')} ${reply.status}`;
    this.replies[outcome] = (this.replies[outcome] ?? 0) + 1;
    if (reply.status >= 500) this.faults.push(`${outcome} ${reply.body?.code}`);
    return reply;
  }

  async newCourse() {
    const { server } = this;
    const course = await arrange(server, '/courses', { name: 'Statics' });
    const events = ['submission.graded', 'grade.changed', 'assignment.closed'];
    await arrange(server, `/courses/${course.id}/webhooks`, { url: this.webhookUrl, events });
    course.instructor = await addPerson(server, course.id, 'instructor');
    course.students = await addStudents(server, course, 5);
    course.problemIds = await Promise.all([0, 1, 2].map(() => addProblem(server, course)));
    course.assignments = [];
    for (const kind of KINDS.keys()) course.assignments.push(await this.newAssignment(course, kind));
    return course;
  }

  async newAssignment(course, kind: number) {
    const items = course.problemIds.slice(0, 2).map((problemId) => ({ problemId, points: 10 }));
    const settings = { ...KINDS[kind](this.server.clock.now()), items, maxAttempts: MOST_ATTEMPTS };
    return { ...(await publish(this.server, course, settings)), kind };
  }
}
