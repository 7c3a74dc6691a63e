import { randomUUID } from 'node:crypto';
import { eventually } from '../eventually.js';
import { request, type RequestOptions } from '../server/client.js';
import { ADMIN_TOKEN } from './process.js';

export interface Student {
  id: string;
  token: string;
}

/** A student at their variant of the lever problem. */
export interface Seat extends Student {
  variantId: string;
  right: { M: string };
  wrong: { M: string };
}

export const LEVER = `
format: 1
title: Lever
parameters:
  F: { from: 100, to: 900, step: 5, unit: N }
  d: { from: 1, to: 9, step: 0.05, unit: m }
statement: A force of {{F}} acts square to a lever, {{d}} from its pivot. Find its moment.
answers:
  M: { value: F * d, unit: N·m }
`;

/** Maps with a few calls in flight at a time, keeping the order. */
export async function mapSome<Item, Result>(items: Item[], work: (item: Item) => Promise<Result>) {
  const results: Result[] = [];
  const queue = items.entries();
  const lane = async () => {
    for (const [index, item] of queue) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: 8 }, lane));
  return results;
}

/** A course on a server in another process, set up and used through the API alone. */
export class Classroom {
  private constructor(
    public url: string,
    public id = '',
  ) {}

  static async open(url: string) {
    const classroom = new Classroom(url);
    classroom.id = (await classroom.call('POST', '/courses', { body: { name: 'Statics' } })).id;
    return classroom;
  }

  /** The reply's body, as the administrator unless told otherwise. Throws on a refusal. */
  async call(method: string, path: string, options: RequestOptions = {}) {
    const reply = await request(this.url, method, path, { token: ADMIN_TOKEN, ...options });
    if (reply.status >= 300) throw new Error(`${method} ${path} gave ${reply.status}: ${reply.text}`);
    return reply.body ?? reply.text;
  }

  enrol(count: number): Promise<Student[]> {
    return mapSome([...Array(count).keys()], async (index) => {
      const body = { email: `${randomUUID()}@example.edu`, name: `Student ${index}`, role: 'student' };
      const { userId } = await this.call('POST', `/courses/${this.id}/members`, { body });
      return { id: userId, token: (await this.call('POST', `/users/${userId}/tokens`, { body: {} })).token };
    });
  }

  async upload(source: string): Promise<string> {
    const headers = { 'content-type': 'application/yaml' };
    return (await this.call('POST', `/courses/${this.id}/problems`, { body: source, headers })).id;
  }

  /** An unpublished assignment, with 10 points for each problem. */
  assign(problemIds: string[], settings = {}): Promise<{ id: string; items: { id: string }[] }> {
    const items = problemIds.map((problemId) => ({ problemId, points: 10 }));
    return this.call('POST', `/courses/${this.id}/assignments`, { body: { title: 'Homework', items, ...settings } });
  }

  publish({ id }: { id: string }) {
    return this.call('POST', `/assignments/${id}/publish`, { body: {} });
  }

  /** Waits for the student's variant of an item. */
  variant({ token }: Pick<Student, 'token'>, item: { id: string }) {
    const fetchVariant = async () => {
      const reply = await request(this.url, 'GET', `/items/${item.id}/variant`, { token });
      if (reply.status !== 200) throw new Error(`The variant is not ready: ${reply.status} ${reply.text}`);
      return reply.body;
    };
    return eventually(fetchVariant, { timeoutMs: 120_000 });
  }

  /** Publishes the lever problem, and works out each student's answer from their parameters. */
  async setLever(students: Student[], settings = {}) {
    const assignment = await this.assign([await this.upload(LEVER)], settings);
    await this.publish(assignment);
    return { assignment, seats: await mapSome(students, (student) => this.seat(student, assignment.items[0]!)) };
  }

  async seat(student: Student, item: { id: string }): Promise<Seat> {
    const { id, parameters } = await this.variant(student, item);
    const moment = (factor: number) => ({ M: `${(factor * parameters.F * parameters.d).toPrecision(5)} N·m` });
    return { ...student, variantId: id, right: moment(1), wrong: moment(1.7) };
  }

  submit(
    { token, variantId }: Pick<Seat, 'token' | 'variantId'>,
    answers: object,
    { key = randomUUID(), url = this.url } = {},
  ) {
    const headers = { 'idempotency-key': key };
    return request(url, 'POST', `/variants/${variantId}/submissions`, { token, headers, body: { answers } });
  }

  /** Each student's points, by their id. */
  async points(assignment: { id: string }): Promise<Record<string, number>> {
    const { items }: { items: { userId: string; points: number }[] } = await this.call(
      'GET',
      `/assignments/${assignment.id}/grades?limit=1000`,
    );
    return Object.fromEntries(items.map(({ userId, points }) => [userId, points]));
  }
}
