import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { errorMessage, OperatorError } from '../../operator-error.js';
import { isRoot, ownerOfNewCluster } from './account.js';
import { runProgram } from './program.js';

const USER = 'varignon';
const INITDB_FLAGS = [`--username=${USER}`, '--auth=scram-sha-256', '--encoding=UTF8', '--locale=C'];
/** Unicode's rules for case, so that a search for "álvarez" finds "Álvarez" whatever locales the host has. */
const LOCALE_FLAGS = ['--locale-provider=builtin', '--builtin-locale=C.UTF-8'];

/** The files of an embedded PostgreSQL, under a data folder. */
export class Cluster {
  readonly folder: string;

  constructor(readonly dataFolder: string) {
    this.folder = resolve(dataFolder, 'postgres');
  }

  exists(): boolean {
    return fs.existsSync(this.folder);
  }

  /** PostgreSQL runs only as the owner of its files, and only root can become another user. */
  refuseAnotherUsers(): void {
    if (isRoot() || fs.statSync(this.folder).uid === process.getuid?.()) return;
    throw new OperatorError(
      `The database in ${this.dataFolder} belongs to another user. Run this as that user, or take it over with chown -R.`,
    );
  }

  url(port: number): string {
    return `postgresql://${USER}:${this.read('password')}@127.0.0.1:${port}/postgres`;
  }

  /** What the server's lock file says, if there is one. */
  lock(): { pid: number; port: number } | undefined {
    const [pid, , , port] = this.read('postmaster.pid')?.split('\n') ?? [];
    return port ? { pid: Number(pid), port: Number(port) } : undefined;
  }

  /** The port of the last start, from the options that PostgreSQL records. Keeping it lets workers reconnect. */
  lastPort(): number | undefined {
    return Number(this.read('postmaster.opts')?.match(/"port=(\d+)"/)?.[1]) || undefined;
  }

  /** Made beside its final place and then renamed, so that an interrupted first start leaves nothing half-built. */
  async create({ durable }: { durable: boolean }): Promise<void> {
    const workspace = this.makeWorkspace();
    try {
      const draft = await initialise(workspace, [...INITDB_FLAGS, ...LOCALE_FLAGS, ...(durable ? [] : ['--no-sync'])]);
      if (!this.exists()) fs.renameSync(draft, this.folder);
    } finally {
      fs.rmSync(workspace, { recursive: true, force: true });
    }
  }

  /**
   * PostgreSQL trusts its lock file while any process has that number. After `kill -9` in a container the number
   * often belongs to a zombie or to something else.
   */
  clearStaleLock(): void {
    const status = `/proc/${this.lock()?.pid}/stat`;
    if (fs.existsSync(status) && !/\(postgres\) [^Z]/.test(fs.readFileSync(status, 'utf8'))) {
      fs.rmSync(join(this.folder, 'postmaster.pid'), { force: true });
    }
  }

  private makeWorkspace(): string {
    try {
      fs.mkdirSync(this.dataFolder, { recursive: true });
      return fs.mkdtempSync(`${this.folder}-`);
    } catch (cause) {
      throw new OperatorError(`Cannot keep data in ${this.dataFolder}: ${errorMessage(cause)}`, { cause });
    }
  }

  private read(name: string): string | undefined {
    const file = join(this.folder, name);
    return fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined;
  }
}

/** Makes a cluster inside `workspace`, with its password in a file of its own, and returns its folder. */
async function initialise(workspace: string, flags: string[]): Promise<string> {
  const draft = join(workspace, 'cluster');
  const password = join(workspace, 'password');
  fs.mkdirSync(draft);
  fs.writeFileSync(password, randomBytes(24).toString('hex'), { mode: 0o600, flush: true });
  const account = ownerOfNewCluster(dirname(workspace));
  if (account) for (const path of [workspace, draft, password]) fs.chownSync(path, account.uid, account.gid);

  const initdb = runProgram('initdb', draft, [...flags, '--pwfile=../password']);
  if ((await initdb.exited) !== 0) {
    throw new OperatorError(`The embedded PostgreSQL could not be set up:\n${initdb.lastWords()}`);
  }
  fs.renameSync(password, join(draft, 'password'));
  return draft;
}
