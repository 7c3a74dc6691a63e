import { Classroom } from '../test/support/system/classroom.js';
import { Deployment } from './deployment.js';
import type { Figures } from './figures.js';
import { prepareClass } from './growth.js';
import { SubmissionLoad, typical, type LoadResult } from './load.js';
import { TEE, warrenTruss } from './problems.js';
import { inTurns } from './timing.js';

/** The format allows 500 points. A figure of so many takes seconds, and a check draws several. */
const LARGEST_TRUSS = warrenTruss(499, { figure: 'none' });

/** Something to keep the server busy. It may end early once `isOver` says so. */
type Work = (isOver: () => boolean) => Promise<unknown>;

/** Runs the load while `work` is done over and over. */
async function during(load: SubmissionLoad, work: Work): Promise<LoadResult> {
  let isOver = false;
  const repeat = async () => {
    while (!isOver) await work(() => isOver);
  };
  const [result] = await Promise.all([load.run().finally(() => (isOver = true)), repeat()]);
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

/** The largest truss is uploaded, published, shown to a few students and answered wrongly by each. */
async function prepareHeavy(deployment: Deployment): Promise<Work> {
  const classroom = await Classroom.open(deployment.server.url);
  const students = await classroom.enrol(5);

  return async () => {
    const assignment = await classroom.assign([await classroom.upload(LARGEST_TRUSS)]);
    await classroom.publish(assignment);
    for (const student of students) {
      const { id } = await classroom.variant(student, assignment.items[0]!);
      const body = { answers: { R: '1234 N', F: '5678 N T' } };
      await classroom.call('POST', `/variants/${id}/submissions`, { token: student.token, body });
    }
  };
}

export function measureInterference(): Promise<Figures> {
  return Deployment.use(async (deployment) => {
    const load = await SubmissionLoad.prepare(deployment);
    const publish = await preparePublish(deployment);
    const regrade = await prepareRegrade(deployment);
    const heavy = await prepareHeavy(deployment);
    const runs = await inTurns(3, {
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
