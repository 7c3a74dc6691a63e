import autocannon from 'autocannon';
import assert from 'node:assert';
import { randomUUID } from 'node:crypto';
import { mapSome, type Classroom } from '../test/support/system/classroom.js';
import type { Deployment } from './deployment.js';
import { TEE, teeAnswers } from './problems.js';
import { median, milliseconds, quantile } from './timing.js';

export interface LoadResult {
  count: number;
  perSecond: number;
  p50: number;
  p99: number;
}

interface Submitter {
  path: string;
  token: string;
  right: string;
  wrong: string;
}

const STUDENTS = 1000;

/** A thousand signed-in students who take turns to answer the tee section's three parts. A third are wrong. */
export class SubmissionLoad {
  private turn = 0;

  private constructor(
    readonly classroom: Classroom,
    readonly problemId: string,
    readonly assignment: { id: string; items: { id: string }[] },
    private readonly submitters: Submitter[],
  ) {}

  static async prepare(deployment: Deployment): Promise<SubmissionLoad> {
    const classroom = await deployment.course(STUDENTS);
    const problemId = await classroom.upload(TEE);
    const assignment = await classroom.assign([problemId]);
    await deployment.publish(classroom, assignment);
    const submitters = await mapSome(await deployment.variants(assignment), async ({ id, userId, parameters }) => {
      const { token } = await classroom.call('POST', `/users/${userId}/tokens`, { body: {} });
      const { ybar, Ix, Iy } = teeAnswers(parameters);
      const body = (slip: number) => {
        const [y, x, i] = [ybar, slip * Ix, Iy].map((value) => value.toPrecision(4));
        return JSON.stringify({ answers: { ybar: `${y} in`, Ix: `${x} in^4`, Iy: `${i} in^4` } });
      };
      const path = `/api/v1/variants/${id}/submissions`;
      return { path, token, right: body(1), wrong: body(1.7) };
    });
    const load = new SubmissionLoad(classroom, problemId, assignment, submitters);
    await load.checkMarks();
    return load;
  }

  /** Every student opens the problem for the first time, so each figure must be drawn. Gives openings a second. */
  async open(): Promise<number> {
    const openOne = async (student: Submitter) =>
      assert.ok((await this.classroom.variant(student, this.assignment.items[0]!)).figure);
    return STUDENTS / ((await milliseconds(() => mapSome(this.submitters, openOne))) / 1000);
  }

  /** The same texts, saved as drafts. */
  draft(): Promise<LoadResult> {
    const asDraft = ({ path, ...request }: ReturnType<SubmissionLoad['nextRequest']>) => ({
      ...request,
      method: 'PUT' as const,
      path: path.replace('submissions', 'draft'),
    });
    return this.run({ requests: [{ setupRequest: (request) => ({ ...request, ...asDraft(this.nextRequest()) }) }] });
  }

  /** Any reply but a success ends the benchmark, since a refusal is cheaper than a grade. */
  async run(options: Partial<autocannon.Options> = {}): Promise<LoadResult> {
    const latencies: number[] = [];
    const result = await autocannon({
      url: this.classroom.url,
      connections: 50,
      duration: 5,
      timeout: 60,
      sampleInt: 100,
      requests: [{ setupRequest: (request) => ({ ...request, ...this.nextRequest() }) }],
      setupClient: (client) => client.on('response', (_status, _bytes, latency) => latencies.push(latency)),
      ...options,
    });
    assert.equal(result.non2xx + result.errors, 0, `Requests failed: ${JSON.stringify(result.statusCodeStats)}`);
    const count = latencies.length;
    return { count, perSecond: count / result.duration, p50: median(latencies), p99: quantile(latencies, 0.99) };
  }

  private nextRequest() {
    const { path, token, right, wrong } = this.submitters[++this.turn % STUDENTS]!;
    const headers = {
      authorization: `Bearer ${token}`,
      'content-type': 'application/json',
      'idempotency-key': randomUUID(),
    };
    return { method: 'POST' as const, path, headers, body: this.turn % 3 === 0 ? wrong : right };
  }

  private async checkMarks(): Promise<void> {
    const fullMarks: boolean[] = [];
    for (let count = 0; count < 3; count++) {
      const { path, ...request } = this.nextRequest();
      fullMarks.push((await this.classroom.call('POST', path, { ...request, token: undefined })).score === 1);
    }
    assert.deepEqual(fullMarks, [true, true, false]);
  }
}

export const typical = (results: LoadResult[], figure: keyof LoadResult) => median(results.map((run) => run[figure]));
