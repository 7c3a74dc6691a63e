import { errorCode, errorMessage, OperatorError } from '../server/infrastructure/operator-error.js';

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

/**
 * Runs a command of the server, and ends the process: a client still waiting for a Redis that is away would keep it
 * alive. What the operator can mend is told in a sentence; that includes the system's and PostgreSQL's coded errors.
 */
export async function operate(command: () => Promise<void>): Promise<void> {
  try {
    await command();
  } catch (error) {
    if (!(error instanceof OperatorError) && errorCode(error) === undefined) throw error;
    process.stderr.write(`${errorMessage(error)}\n`);
    process.exitCode = 1;
  }
  process.stdout.write('', () => process.exit());
}
