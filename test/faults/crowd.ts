import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from '../support/eventually.js';
import type { Classroom } from '../support/system/classroom.js';
import type { LmsSeat } from './lms-class.js';

export const PATIENCE = { timeoutMs: 120_000 };

/** Students who keep submitting, and who send a submission again under its key until it is acknowledged. */
export class Crowd {
  /** The ids of the acknowledged submissions, by variant. */
  readonly acknowledged = new Map<string, string[]>();
  /** Every reply that was not an acknowledgement. */
  readonly refusals: { status: number; retryAfter?: string; text: string }[] = [];
  total = 0;
  private leaving = false;
  private readonly students: Promise<void>[];

  constructor(
    private readonly classroom: Classroom,
    seats: LmsSeat[],
    /** Where each request goes, as a load balancer would decide. */
    private readonly route = () => classroom.url,
  ) {
    this.students = seats.map(async (seat) => {
      this.acknowledged.set(seat.variantId, []);
      for (let turn = 0; !this.leaving; turn++) await this.submit(seat, seat.guesses[turn % seat.guesses.length]);
      await this.submit(seat, seat.lastAnswer);
    });
  }

  /** Resolves once a good many more submissions have been acknowledged. */
  async progress() {
    const target = this.total + 50;
    await eventually(() => expect(this.total).toBeGreaterThan(target), PATIENCE);
  }

  async leave() {
    this.leaving = true;
    await Promise.all(this.students);
  }

  private async submit(seat: LmsSeat, answers: object) {
    const key = randomUUID();
    const { id } = await eventually(async () => {
      const { status, headers, body, text } = await this.classroom.submit(seat, answers, { key, url: this.route() });
      if (status < 300) return body;
      this.refusals.push({ status, retryAfter: headers['retry-after'], text });
      throw new Error(text);
    }, PATIENCE);
    this.acknowledged.get(seat.variantId).push(id);
    this.total++;
    await sleep(50);
  }
}
