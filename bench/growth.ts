import assert from 'node:assert';
import { Deployment } from './deployment.js';
import type { Figures } from './figures.js';
import { FINE_TEE } from './problems.js';
import { inTurns, median, milliseconds } from './timing.js';

/** A class, and a way to set it ten problems. */
export async function prepareClass(deployment: Deployment, students: number) {
  const classroom = await deployment.course(students);
  const problemIds: string[] = [];
  while (problemIds.length < 10) problemIds.push(await classroom.upload(FINE_TEE));
  return { classroom, assign: () => classroom.assign(problemIds) };
}

async function prepareGradebook(deployment: Deployment, students: number) {
  const { classroom, assign } = await prepareClass(deployment, students);
  let latest: { id: string };

  const publish = async () => {
    latest = await assign();
    const time = await milliseconds(() => deployment.publish(classroom, latest));
    assert.equal((await classroom.call('GET', `/assignments/${latest.id}/publication`)).made, 10 * students);
    return time;
  };

  const exportGrades = async () => {
    let megabytes = deployment.megabytes('VmRSS');
    const watch = setInterval(() => (megabytes = Math.max(megabytes, deployment.megabytes('VmRSS'))), 10);
    let file = '';
    const time = await milliseconds(
      async () => (file = await classroom.call('GET', `/assignments/${latest.id}/grades.csv`)),
    );
    clearInterval(watch);
    assert.equal(file.match(/@example\.edu/g)?.length, students);
    return { time, megabytes };
  };

  return { publish, exportGrades };
}

export function measureGrowth(): Promise<Figures> {
  return Deployment.use(async (deployment) => {
    const small = await prepareGradebook(deployment, 1000);
    const large = await prepareGradebook(deployment, 10_000);
    const { before } = await inTurns(2, { before: small.publish });
    // Once is enough for so long a run.
    const largePublish = await large.publish();
    const smallPublish = median([...before, await small.publish()]);
    // One after the other, because memory that the larger export took would not be given back in time.
    const { smaller } = await inTurns(15, { smaller: small.exportGrades });
    const { larger } = await inTurns(7, { larger: large.exportGrades });

    const time = (exports: typeof larger) => median(exports.map((run) => run.time));
    const peak = (exports: typeof larger) => Math.max(...exports.map((run) => run.megabytes));
    return {
      publishGrowth: largePublish / smallPublish,
      publishSeconds: largePublish / 1000,
      gradebookGrowth: time(larger) / time(smaller),
      gradebookSeconds: time(larger) / 1000,
      gradebookMemoryGrowth: peak(larger) / peak(smaller),
    };
  });
}
