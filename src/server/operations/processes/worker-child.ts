import { fork, type ChildProcess } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Runtime } from '../../infrastructure/infrastructure.module.js';
import { packagePath } from '../../infrastructure/package-files.js';

const RESTART_PAUSE_MS = 1000;

/**
 * The worker that `serve` includes. As a process of its own it shares neither the thread nor the memory of the API.
 * It is started again if it dies, and it stops when its channel to this process closes.
 */
export class WorkerChild {
  private child?: ChildProcess;
  private stopping = false;
  private readonly supervision: Promise<void>;

  constructor(private readonly runtime: Runtime) {
    this.supervision = this.supervise();
  }

  async stop(): Promise<void> {
    this.stopping = true;
    this.child?.kill('SIGTERM');
    await this.supervision;
  }

  private async supervise(): Promise<void> {
    while (!this.stopping) {
      const exitCode = await this.run();
      if (this.stopping) return;
      this.runtime.log.error({ exitCode }, 'The worker stopped, and is being started again');
      await sleep(RESTART_PAUSE_MS);
    }
  }

  private run(): Promise<number | null> {
    const { databaseUrl, publicUrl } = this.runtime.settings;
    const child = (this.child = fork(packagePath('bin', 'varignon.js'), ['worker'], {
      env: { ...process.env, DATABASE_URL: databaseUrl, VARIGNON_PUBLIC_URL: publicUrl },
      execArgv: process.execArgv.filter((flag) => flag.startsWith('--max-')),
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    }));
    return new Promise((resolve) => child.once('exit', resolve).once('error', () => resolve(null)));
  }
}
