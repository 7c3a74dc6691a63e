import { Deployment } from './deployment.js';
import type { Figures } from './figures.js';
import { prepareClass } from './growth.js';
import { SubmissionLoad, typical, type LoadResult } from './load.js';
import { TEE, warrenTruss } from './problems.js';
import { inTurns } from './timing.js';

/** The format allows 500 points. */
const LARGEST_TRUSS = warrenTruss(499);

/** Runs the load while `work` is done over and over. */
async function during(load: SubmissionLoad, work: () => Promise<unknown>): Promise<LoadResult> {
  let loading = true;
  const repeat = async () => {
    while (loading) await work();
  };
  const [result] = await Promise.all([load.run().finally(() => (loading = false)), repeat()]);
  return result;
}

/** Another class's 10,000 submissions, previewed and regraded under a problem whose tolerance keeps changing. */
async function prepareRegrade(deployment: Deployment) {
  const other = await SubmissionLoad.prepare(deployment.server.url);
  await other.run({ amount: 10_000 });
  const { classroom, assignment, problemId } = other;
  const until = (state: string, id: string) =>
    deployment.waitWhile(`SELECT FROM "Regrade" WHERE id = $1 AND state <> '${state}'`, id);
  let edits = 0;

  return async () => {
    const body = TEE.replace('centroidal.Ix,', `centroidal.Ix, tolerance: ${++edits % 2 ? 80 : 1}%,`);
    await classroom.call('PUT', `/problems/${problemId}`, { body, headers: { 'content-type': 'application/yaml' } });
    const { id } = await classroom.call('POST', `/assignments/${assignment.id}/regrades`, { body: {} });
    await until('previewed', id);
    await classroom.call('POST', `/regrades/${id}/apply`, { body: {} });
    await until('applied', id);
  };
}

export function measureInterference(): Promise<Figures> {
  return Deployment.use(async (deployment) => {
    const load = await SubmissionLoad.prepare(deployment.server.url);
    const { publish } = await prepareClass(deployment, 10_000);
    const regrade = await prepareRegrade(deployment);
    const runs = await inTurns(3, {
      usual: () => load.run(),
      publish: () => during(load, publish),
      regrade: () => during(load, regrade),
      heavy: () => during(load, () => load.classroom.upload(LARGEST_TRUSS)),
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
