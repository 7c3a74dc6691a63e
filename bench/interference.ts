import assert from 'node:assert';
import { Classroom } from '../test/support/system/classroom.js';
import { Deployment } from './deployment.js';
import type { Figures } from './figures.js';
import { prepareClass } from './growth.js';
import { SubmissionLoad, typical, type LoadResult } from './load.js';
import { HEAVIEST, TEE } from './problems.js';
import { inTurns } from './timing.js';

/** One pause can decide the p99 of a round, so there are more rounds than elsewhere. */
const ROUNDS = 5;

/** Something to keep the server busy. It may end early once `isOver` says so. */
type Work = (isOver: () => boolean) => Promise<unknown>;

async function repeat(work: Work, isOver: () => boolean): Promise<void> {
  while (!isOver()) await work(isOver);
}

/** Runs the load while `work` is done over and over. */
async function during(load: SubmissionLoad, work: Work): Promise<LoadResult> {
  let isOver = false;
  const [result] = await Promise.all([load.run().finally(() => (isOver = true)), repeat(work, () => isOver)]);
  return result;
}

/** Ten problems are published to 10,000 other students. That outlasts the load, and is then taken back. */
async function preparePublish(deployment: Deployment): Promise<Work> {
  const { classroom, assign } = await prepareClass(deployment, 10_000);

  return async (isOver) => {
    const assignment = await assign();
    await deployment.publish(classroom, assignment, isOver);
    await classroom.call('DELETE', `/assignments/${assignment.id}/publication`);
  };
}

/** Another class's 5,000 submissions, previewed and regraded under a problem whose tolerance keeps changing. */
async function prepareRegrade(deployment: Deployment): Promise<Work> {
  const other = await SubmissionLoad.prepare(deployment);
  await other.run({ amount: 5000 });
  const { classroom, assignment, problemId } = other;
  const until = (state: string, id: string) =>
    deployment.waitWhile(`SELECT FROM "Regrade" WHERE id = $1 AND state <> '${state}'`, id);
  let edits = 0;

  return async () => {
    const body = TEE.replace('centroidal.Ix,', `centroidal.Ix, tolerance: { relative: ${++edits % 2 ? 0.8 : 0.01} },`);
    await classroom.call('PUT', `/problems/${problemId}`, { body, headers: { 'content-type': 'application/yaml' } });
    const { id } = await classroom.call('POST', `/assignments/${assignment.id}/regrades`, { body: {} });
    await until('previewed', id);
    await classroom.call('POST', `/regrades/${id}/apply`, { body: {} });
    await until('applied', id);
  };
}

/**
 * An author uploads and publishes the heaviest problems, while students work on copies that the serving process has
 * not yet seen. The two go side by side, since under load the first may take a whole round.
 */
async function prepareHeavy(deployment: Deployment): Promise<Work> {
  const classroom = await Classroom.open(deployment.server.url);
  const [student] = await classroom.enrol(1);
  const { token } = student!;
  const publish = async (source: string) => {
    const assignment = await classroom.assign([await classroom.upload(source)]);
    await deployment.publish(classroom, assignment);
    return (await deployment.variants(assignment))[0]!.id;
  };
  // The replies are drained, not parsed: megabytes of them would stall this thread, which times the submissions.
  const call = async (method: string, path: string, body?: object) => {
    const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
    const reply = await fetch(`${classroom.url}/api/v1${path}`, { method, headers, body: JSON.stringify(body) });
    assert.ok(reply.ok, `${method} ${path} gave ${reply.status}`);
    await reply.body!.pipeTo(new WritableStream());
  };
  const answer = async (id: string, answers: object) => {
    await call('GET', `/variants/${id}`);
    await call('POST', `/variants/${id}/readings`, { answers });
    await call('PUT', `/variants/${id}/draft`, { answers });
    await call('POST', `/variants/${id}/submissions`, { answers });
  };
  const unseen: { id: string; answers: object }[] = [];
  for (let round = 0; round <= ROUNDS; round++) {
    for (const { source, answers } of HEAVIEST) unseen.push({ id: await publish(source), answers });
  }

  return async (isOver) => {
    const students = unseen
      .splice(0, HEAVIEST.length)
      .map(({ id, answers }) => repeat(() => answer(id, answers), isOver));
    const authors = HEAVIEST.map(({ source }) => repeat(() => publish(source), isOver));
    await Promise.all([...students, ...authors]);
  };
}

export function measureInterference(): Promise<Figures> {
  return Deployment.use(async (deployment) => {
    const load = await SubmissionLoad.prepare(deployment);
    const publish = await preparePublish(deployment);
    const regrade = await prepareRegrade(deployment);
    const heavy = await prepareHeavy(deployment);
    const runs = await inTurns(ROUNDS, {
      usual: () => load.run(),
      publish: () => during(load, publish),
      regrade: () => during(load, regrade),
      heavy: () => during(load, heavy),
    });

    const overUsual = (results: LoadResult[]) => typical(results, 'p99') / typical(runs.usual, 'p99');
    return {
      publishP99Ratio: overUsual(runs.publish),
      regradeP99Ratio: overUsual(runs.regrade),
      heavyP99Ratio: overUsual(runs.heavy),
      busyPeakMegabytes: deployment.megabytes('VmHWM'),
    };
  });
}
