import assert from 'node:assert';
import { Deployment } from './deployment.js';
import type { Figures } from './figures.js';
import { FINE_TEE } from './problems.js';
import { inTurns, median, milliseconds } from './timing.js';

/** A class with ten problems to be set. */
export async function prepareClass(deployment: Deployment, students: number) {
  const classroom = await deployment.course(students);
  const problemIds: string[] = [];
  while (problemIds.length < 10) problemIds.push(await classroom.upload(FINE_TEE));
  let latest: { id: string };

  const publish = async () => {
    latest = await classroom.assign(problemIds);
    return milliseconds(() => deployment.publish(classroom, latest));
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
    const small = await prepareClass(deployment, 1000);
    const large = await prepareClass(deployment, 10_000);
    const published = await inTurns(3, { small: small.publish, large: large.publish });
    // One after the other, because memory that the larger export took would not be given back in time.
    const { smaller } = await inTurns(9, { smaller: small.exportGrades });
    const { larger } = await inTurns(9, { larger: large.exportGrades });

    const time = (exports: typeof larger) => median(exports.map((run) => run.time));
    const peak = (exports: typeof larger) => Math.max(...exports.map((run) => run.megabytes));
    return {
      publishGrowth: median(published.large) / median(published.small),
      publishSeconds: median(published.large) / 1000,
      gradebookGrowth: time(larger) / time(smaller),
      gradebookSeconds: time(larger) / 1000,
      gradebookMemoryGrowth: peak(larger) / peak(smaller),
    };
  });
}
