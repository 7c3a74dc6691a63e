import { spawn } from 'node:child_process';
import { dirname, join } from 'node:path';
import { borrowedAccount, isOpenToAll } from './account.js';
import { locateBinaries } from './binaries.js';

export interface Program {
  readonly pid?: number;
  /** Resolves with the exit code, or null if the program was killed or could not start. */
  readonly exited: Promise<number | null>;
  hasExited(): boolean;
  /** The end of what it wrote to standard error. */
  lastWords(): string;
  /** Asks for PostgreSQL's fast shutdown. */
  interrupt(): void;
}

/**
 * The shell becomes the program, and leaves behind a child that interrupts it when standard input closes.
 * The kernel closes that pipe however this process ends, so even `kill -9` leaves no server running.
 */
const TIED_TO_PARENT = 'exec 3<&0; (read _ <&3; kill -INT $$; exit 0) 2>/dev/null & exec "$@" 3<&- </dev/null';

/** Runs `initdb` or `postgres` on the cluster in `folder`. */
export function runProgram(name: 'initdb' | 'postgres', folder: string, flags: string[]): Program {
  const account = borrowedAccount(folder);
  // The child enters the folder before it gives up root, and can then name it without passing closed parents.
  const path = account && !isOpenToAll(dirname(folder)) ? '/proc/self/cwd' : folder;
  const command = [join(locateBinaries(account), name), '-D', path, ...flags];
  const child = spawn('/bin/sh', ['-c', TIED_TO_PARENT, name, ...command], {
    ...account,
    cwd: folder,
    env: { PATH: process.env.PATH, LC_ALL: 'C', TZ: 'UTC' },
    stdio: ['pipe', 'ignore', 'pipe'],
    // Ctrl-C reaches the whole process group, and the database must outlast the requests in hand.
    detached: true,
  });

  let output = '';
  let running = true;
  child.stderr.on('data', (chunk) => (output = `${output}${chunk}`.slice(-2000)));
  child.on('error', (error) => (output += error.message));
  const exited = new Promise<number | null>((resolve) => child.once('close', resolve)).finally(() => (running = false));
  return {
    pid: child.pid,
    exited,
    hasExited: () => !running,
    lastWords: () => output.trim(),
    interrupt: () => child.kill('SIGINT'),
  };
}
