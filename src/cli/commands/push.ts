import { basename, relative, sep } from 'node:path';
import { decodeText } from '../../engine/index.js';
import { Failure } from '../failure.js';
import { problemFilesAt, readProblemFile } from '../problem-files.js';
import { refusal, runSteps, type Outcome, type Step } from '../sync/progress.js';
import { RemoteBank, type RemoteProblem, type SyncOptions } from '../sync/remote-bank.js';

interface PushOptions extends SyncOptions {
  readonly prune?: boolean;
}

/** Sends a folder's problem files to a course. A file and a problem are the same if their paths are. */
export async function push(folder: string, options: PushOptions): Promise<void> {
  const bank = new RemoteBank(options);
  const files = problemFilesAt(folder);
  if (files.length === 0) throw new Failure(`${folder}: there are no .yaml, .yml or .json files here.`);
  if (files[0] === folder)
    throw new Failure(`${folder}: give the course's folder, since ${basename(folder)} is known by its path in it.`);

  const unmatched = new Map((await bank.problems()).map((problem) => [problem.path.toLowerCase(), problem]));
  const sending = files.map((file): Step => {
    const path = relative(folder, file).replaceAll(sep, '/').normalize();
    const problem = unmatched.get(path.toLowerCase());
    unmatched.delete(path.toLowerCase());
    return { file, run: () => (problem ? update(bank, file, problem, options) : create(bank, file, path, options)) };
  });
  const pruning = [...unmatched.values()].map((problem) => ({
    file: problem.path,
    run: () => prune(bank, problem, options),
  }));
  await runSteps([...sending, ...pruning], options);
}

async function create(bank: RemoteBank, file: string, path: string, { dryRun }: PushOptions): Promise<Outcome> {
  const source = decodeText(readProblemFile(file));
  if (dryRun) return { action: 'created' };
  const { version, warnings } = await bank.create(path, source);
  return { action: 'created', version, warnings };
}

async function update(bank: RemoteBank, file: string, problem: RemoteProblem, options: PushOptions): Promise<Outcome> {
  const source = decodeText(readProblemFile(file));
  const known = await bank.versionWith(problem, source);
  if (known === problem.version) return { action: 'unchanged', version: known };
  if (known && !options.force) {
    return refusal(
      `this is version ${known}, and the server has ${problem.version}. Pull it, or go back to this one with --force.`,
    );
  }
  if (options.dryRun) return { action: 'updated' };
  const { version, warnings } = await bank.save(problem, source);
  return { action: 'updated', version, warnings };
}

async function prune(bank: RemoteBank, problem: RemoteProblem, options: PushOptions): Promise<Outcome> {
  if (!options.prune) return { action: 'only on the server' };
  if (!options.dryRun) await bank.archive(problem);
  return { action: 'archived' };
}
