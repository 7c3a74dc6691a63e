import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decodeText } from '../../engine/index.js';
import { onFile } from '../failure.js';
import { readProblemFile } from '../problem-files.js';
import { refusal, runSteps, type Outcome } from '../sync/progress.js';
import { RemoteBank, type RemoteProblem, type SyncOptions } from '../sync/remote-bank.js';

/** Paths that lead out of the folder or into a hidden one, such as .git. A sound server sends none. */
const UNSAFE_PATH = /(^|\/)\.|\\/;

/** Writes a course's problems into a folder. It overwrites only what the server's history also holds. */
export async function pull(folder: string, options: SyncOptions): Promise<void> {
  const bank = new RemoteBank(options);
  const steps = (await bank.problems()).map((problem) => {
    const file = join(folder, problem.path);
    return { file, run: () => fetchInto(file, bank, problem, options) };
  });
  await runSteps(steps, options);
}

async function fetchInto(
  file: string,
  bank: RemoteBank,
  problem: RemoteProblem,
  options: SyncOptions,
): Promise<Outcome> {
  const { version, path } = problem;
  if (UNSAFE_PATH.test(path)) return refusal('the server names a file that is hidden or outside the folder.');
  const exists = existsSync(file);
  const known = exists ? await bank.versionWith(problem, decodeText(readProblemFile(file))) : undefined;
  if (known === version) return { action: 'unchanged', version };
  if (exists && !known && !options.force) {
    return refusal('this file has changes that the server has never had. Push them, or drop them with --force.');
  }
  if (!options.dryRun) write(file, await bank.source(problem));
  return { action: exists ? 'updated' : 'created', version };
}

function write(file: string, text: string): void {
  onFile(file, () => {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  });
}
