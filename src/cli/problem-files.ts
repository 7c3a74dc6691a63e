import { closeSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { drawVariant, formatIssue, LIMITS, loadProblem, ProblemError } from '../engine/index.js';
import type { Problem, Variant } from '../engine/index.js';
import { Failure, onFile } from './failure.js';

export interface VariantOptions {
  readonly seed: string;
  readonly set?: Record<string, string>;
  readonly json?: boolean;
}

/** Reads no more than it takes to know that a file is over the limit, even as UTF-16. */
export function readProblemFile(file: string): Uint8Array {
  return onFile(file, () => {
    const buffer = Buffer.allocUnsafe(3 * LIMITS.fileBytes);
    const descriptor = openSync(file, 'r');
    try {
      let [size, read] = [0, 0];
      do size += read = readSync(descriptor, buffer, size, buffer.length - size, null);
      while (read > 0 && size < buffer.length);
      return buffer.subarray(0, size);
    } finally {
      closeSync(descriptor);
    }
  });
}

/** The path itself if it is a file; otherwise the problem files anywhere under it, in order. */
export function problemFilesAt(path: string): string[] {
  if (!onFile(path, () => statSync(path)).isDirectory()) return [path];
  return onFile(path, () => readdirSync(path, { withFileTypes: true }))
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((a, b) => a.name.localeCompare(b.name, 'en'))
    .flatMap((entry) => {
      if (entry.isDirectory()) return problemFilesAt(join(path, entry.name));
      return /\.(ya?ml|json)$/i.test(entry.name) ? [join(path, entry.name)] : [];
    });
}

/** Runs `work` on a variant of the file's problem, and reports a refusal as `file:line:column: cause`. */
export function withVariant(
  file: string,
  options: VariantOptions,
  work: (problem: Problem, variant: Variant) => void,
): void {
  try {
    const problem = loadProblem(readProblemFile(file));
    work(problem, drawVariant(problem, options));
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    throw new Failure(error.issues.map((issue) => `${file}:${formatIssue(issue)}`).join('\n'));
  }
}
