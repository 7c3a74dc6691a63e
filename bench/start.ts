import { execFileSync } from 'node:child_process';
import { packagePath } from '../src/server/infrastructure/package-files.js';
import type { Figures } from './figures.js';
import { TEE_FILE } from './problems.js';
import { inTurns, median, milliseconds } from './timing.js';

export async function measureStart(): Promise<Figures> {
  // An empty environment, since variables such as NODE_EXTRA_CA_CERTS slow Node's own start and flatter the ratio.
  const node = (...args: string[]) => milliseconds(() => execFileSync(process.execPath, args, { env: {} }));
  const { bare, solve } = await inTurns(21, {
    bare: () => node('-e', '0'),
    solve: () => node(packagePath('bin', 'varignon.js'), 'solve', TEE_FILE),
  });
  return { startRatio: median(solve) / median(bare), startMilliseconds: median(solve) };
}
