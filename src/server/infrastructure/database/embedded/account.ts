import { execFileSync } from 'node:child_process';
import { realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';

export interface Account {
  uid: number;
  gid: number;
}

const NOBODY: Account = { uid: 65534, gid: 65534 };

/** PostgreSQL refuses to run as root, so root lends it an unprivileged account. Anyone else runs it as themselves. */
export function borrowedAccount(): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag: string) => Number(execFileSync('id', [flag, 'postgres'], { stdio: 'pipe' }).toString());
  try {
    return { uid: id('-u'), gid: id('-g') };
  } catch {
    return NOBODY;
  }
}

/** Whether every account may pass through this folder and all those above it. Root's home is commonly closed. */
export function isOpenToAll(folder: string): boolean {
  const real = realpathSync(folder);
  const passable = (statSync(real).mode & 0o001) !== 0;
  return passable && (real === dirname(real) || isOpenToAll(dirname(real)));
}
