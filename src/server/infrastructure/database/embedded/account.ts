import { execFileSync } from 'node:child_process';
import { realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';

export interface Account {
  uid: number;
  gid: number;
}

const NOBODY: Account = { uid: 65534, gid: 65534 };

/** PostgreSQL refuses to run as root, so root runs it as the owner of its files. Anyone else runs it as themselves. */
export function borrowedAccount(clusterFolder: string): Account | undefined {
  if (!isRoot()) return undefined;
  const { uid, gid } = statSync(clusterFolder);
  return uid === 0 ? spareAccount() : { uid, gid };
}

/** Whom root gives a new cluster to. A data folder that was made for a service's account stays usable by that account. */
export function ownerOfNewCluster(dataFolder: string): Account | undefined {
  if (!isRoot()) return undefined;
  const { uid } = statSync(dataFolder);
  // `initdb` refuses an owner that has no name, as a container's volume may have.
  return (uid === 0 ? undefined : lookUp(`${uid}`)) ?? spareAccount();
}

export function isRoot(): boolean {
  return process.getuid?.() === 0;
}

function spareAccount(): Account {
  return lookUp('postgres') ?? NOBODY;
}

function lookUp(user: string): Account | undefined {
  const id = (flag: string) => Number(execFileSync('id', [flag, user], { stdio: 'pipe' }).toString());
  try {
    return { uid: id('-u'), gid: id('-g') };
  } catch {
    return undefined;
  }
}

/** Whether every account may pass through this folder and all those above it. Root's home is commonly closed. */
export function isOpenToAll(folder: string): boolean {
  const real = realpathSync(folder);
  const passable = (statSync(real).mode & 0o001) !== 0;
  return passable && (real === dirname(real) || isOpenToAll(dirname(real)));
}
