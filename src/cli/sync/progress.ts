import { ProblemError, translate } from '../../engine/index.js';
import { EXIT } from '../failure.js';
import { printJson } from '../output.js';
import { Refused, type Place } from './api-client.js';
import type { SyncOptions } from './remote-bank.js';

/** A remark on a file, with its place if it has one. */
type Remark = Partial<Place> & { readonly message: string };

export interface Outcome {
  readonly action: 'created' | 'updated' | 'unchanged' | 'archived' | 'only on the server' | 'refused';
  readonly version?: number;
  readonly errors?: readonly Remark[];
  readonly warnings?: readonly Remark[];
}

export interface Step {
  readonly file: string;
  run(): Promise<Outcome>;
}

export function refusal(message: string): Outcome {
  return { action: 'refused', errors: [{ message }] };
}

/** Takes each step in turn and reports it as it ends. One file's refusal fails the command, and stops no other file. */
export async function runSteps(steps: readonly Step[], { json, dryRun }: SyncOptions): Promise<void> {
  const files: (Outcome & { file: string })[] = [];
  for (const step of steps) {
    const outcome = { file: step.file, ...(await step.run().catch(asRefusal)) };
    const { file, action, version, errors = [], warnings = [] } = outcome;
    const line = `[${files.push(outcome)}/${steps.length}] ${file}: ${action}${version ? `, version ${version}` : ''}`;
    // Standard output is kept for the one document, if that was asked for.
    (json ? console.error : console.log)(line);
    for (const error of errors) console.error(`${placeOf(file, error)}: ${error.message}`);
    for (const warning of warnings) console.error(`${placeOf(file, warning)}: warning: ${warning.message}`);
  }

  const ok = files.every(({ action }) => action !== 'refused');
  if (json) printJson({ ok, dryRun: dryRun ?? false, files });
  else console.log(`${tally(files)}${dryRun ? ' (a dry run: nothing was changed)' : ''}`);
  if (!ok) process.exitCode = EXIT.refused;
}

function asRefusal(error: unknown): Outcome {
  if (error instanceof ProblemError) {
    const errors = error.issues.map(({ line, column, message }) => ({
      line,
      column,
      message: translate(message, 'en'),
    }));
    return { action: 'refused', errors };
  }
  if (!(error instanceof Refused)) throw error;
  const { code, errors } = error.document;
  return code === 'problem-refused' ? { action: 'refused', errors } : refusal(error.message);
}

function placeOf(file: string, { line, column }: Remark): string {
  return line ? `${file}:${line}:${column}` : file;
}

function tally(outcomes: readonly Outcome[]): string {
  const actions = outcomes.map(({ action }) => action);
  const counts = [...new Set(actions)].map(
    (action) => `${actions.filter((other) => other === action).length} ${action}`,
  );
  return counts.join(', ') || 'The course has no problems';
}
