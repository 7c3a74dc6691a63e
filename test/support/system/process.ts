import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { packagePath } from '../../../src/server/infrastructure/package-files.js';

export interface Launch {
  /** The script to run, if not this checkout's `varignon`. */
  script?: string;
  env?: Record<string, string | undefined>;
  cwd?: string;
  uid?: number;
  gid?: number;
}

export const ADMIN_TOKEN = 'system-administrator-token-0123456789';
const VARIGNON = packagePath('bin', 'varignon.js');

/**
 * The caller's own settings are left out, so that no test reaches a database of theirs. Workers keep their priority,
 * or they would hardly run on a machine that is busy with other things.
 */
const environment = (env: Launch['env']) => ({
  PATH: process.env.PATH,
  VARIGNON_ADMIN_TOKEN: ADMIN_TOKEN,
  VARIGNON_BACKGROUND_NICE: '0',
  ...env,
});

/** Runs a command of the built package to its end. */
export function varignon(args: string[], { script = VARIGNON, env, ...options }: Launch = {}) {
  return new Promise<{ code: number | null; stdout: string; stderr: string }>((resolve) => {
    const child = execFile(
      process.execPath,
      [script, ...args],
      { ...options, env: environment(env) },
      (_, stdout, stderr) => resolve({ code: child.exitCode, stdout, stderr }),
    );
  });
}

/** A `varignon serve` or `varignon worker` in a process of its own. */
export class Service {
  private static readonly running = new Set<Service>();
  stdout = '';
  /** The end of its log. */
  stderr = '';
  /** Hears the whole of its log, over every start. */
  onLog?: (text: string) => void;
  private child!: ChildProcess;
  private exited!: Promise<number | null>;

  constructor(
    private readonly args: string[],
    private readonly launch: Launch = {},
  ) {}

  static async stopAll() {
    await Promise.all([...Service.running].map((service) => service.stop()));
  }

  get pid() {
    return this.child.pid!;
  }

  get url() {
    return this.stdout.match(/ready at (\S+)/)![1]!;
  }

  /** Resolves once the process says that it is ready. */
  start(): Promise<this> {
    const { script = VARIGNON, env, ...options } = this.launch;
    const child = (this.child = spawn(process.execPath, [script, ...this.args], { ...options, env: environment(env) }));
    Service.running.add(this);
    this.stdout = '';
    this.exited = new Promise<number | null>((resolve) => child.once('exit', resolve));
    child.stderr.on('data', (chunk) => (this.stderr = `${this.stderr}${chunk}`.slice(-50_000)));
    child.stderr.on('data', (chunk) => this.onLog?.(`${chunk}`));
    return new Promise((resolve, reject) => {
      child.stdout.on('data', (chunk) => (this.stdout += chunk).includes('is ready') && resolve(this));
      child.once('close', () => reject(new Error(`${this.args[0]} ended before it was ready:\n${this.stderr}`)));
    });
  }

  /** Resolves with the exit code. */
  stop(signal: NodeJS.Signals = 'SIGTERM') {
    Service.running.delete(this);
    this.child.kill(signal);
    return this.exited;
  }
}
