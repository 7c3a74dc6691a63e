import { execFileSync } from 'node:child_process';

/** The living processes, less zombies. */
function processes() {
  const lines = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat=']).toString().trim().split('\n');
  return lines
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith('Z'))
    .map(([pid, parent]) => ({ pid: Number(pid), parent: Number(parent) }));
}

export const childrenOf = (pid: number) => processes().flatMap((one) => (one.parent === pid ? [one.pid] : []));

export const survivors = (pids: number[]) => processes().flatMap(({ pid }) => (pids.includes(pid) ? [pid] : []));
