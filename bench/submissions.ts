import { join } from 'node:path';
import { Service } from '../test/support/system/process.js';
import { Deployment } from './deployment.js';
import type { Figures } from './figures.js';
import { SubmissionLoad, typical } from './load.js';
import { inTurns, median } from './timing.js';

export function measureSubmissions(): Promise<Figures> {
  return Deployment.use(async (deployment) => {
    const load = await SubmissionLoad.prepare(deployment);
    const openingsPerSecond = await load.open();
    const launch = { script: join(__dirname, 'bare-server.js'), env: { DATABASE_URL: deployment.databaseUrl } };
    const yardstick = await new Service([], launch).start();
    const runAt = (url: string) => async () => {
      const before = deployment.cpuMicroseconds();
      const run = await load.run({ url });
      return { ...run, serverCpu: (deployment.cpuMicroseconds() - before) / run.count };
    };
    const { bare, graded } = await inTurns(3, {
      bare: runAt(yardstick.url),
      graded: runAt(deployment.server.url),
    }).finally(() => yardstick.stop());
    const { drafts } = await inTurns(1, { drafts: () => load.draft() });

    return {
      submitRatio: typical(graded, 'perSecond') / typical(bare, 'perSecond'),
      submitP99Ratio: typical(graded, 'p99') / typical(bare, 'p99'),
      submissionsPerSecond: typical(graded, 'perSecond'),
      barePerSecond: typical(bare, 'perSecond'),
      submitP99Milliseconds: typical(graded, 'p99'),
      serverMicroseconds: median(graded.map(({ serverCpu }) => serverCpu)),
      draftsPerSecond: typical(drafts, 'perSecond'),
      openingsPerSecond,
      peakMegabytes: deployment.megabytes('VmHWM'),
    };
  });
}
