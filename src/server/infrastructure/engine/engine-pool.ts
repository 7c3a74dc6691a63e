import type { OnApplicationShutdown } from '@nestjs/common';
import { availableParallelism } from 'node:os';
import { pool, type Pool } from 'workerpool';
import { ProblemError } from '../../../engine/index.js';
import { ApiError } from '../http/api-error.js';
import { errorMessage } from '../operator-error.js';
import type { Outcome, perform, Task, TaskArguments, TaskName, TaskResult } from './tasks.js';

export interface EnginePoolOptions {
  /** In place of the built engine-process.js, where the sources run without a build. */
  script?: string;
  limitMs?: number;
  nice?: number;
}

const LIMIT_MS = 30_000;
const IDLE_MS = 300_000;
const MAX_WAITING = 1000;
const MEMORY_FLAGS = ['--max-old-space-size=256', '--max-semi-space-size=4'];

/**
 * Runs the engine's slow work in other processes, which start on demand and end when idle. Unlike threads, they give
 * their memory back, and one that runs out of it cannot take the API down.
 */
export class EnginePool implements OnApplicationShutdown {
  private processes?: Pool;
  private inHand = 0;
  private idleTimer?: NodeJS.Timeout;

  constructor(private readonly options: EnginePoolOptions = {}) {}

  /** Calls the engine's function `name` on the problem written in `source`. Throws its `ProblemError`. */
  async run<Name extends TaskName>(
    name: Name,
    source: string,
    ...args: TaskArguments<Name>
  ): Promise<TaskResult<Name>> {
    if (this.inHand >= MAX_WAITING) throw overloaded();
    const { limitMs = LIMIT_MS } = this.options;
    const outcome = await this.send({ name, source, args, limitMs });
    if ('issues' in outcome) throw new ProblemError(outcome.issues);
    if ('timedOut' in outcome) throw outOfTime(outcome.cpuMs, limitMs);
    return outcome.value as TaskResult<Name>;
  }

  onApplicationShutdown(): Promise<void> {
    return this.endProcesses();
  }

  private async send(task: Task): Promise<Outcome> {
    clearTimeout(this.idleTimer);
    this.inHand++;
    try {
      return await (this.processes ??= this.startProcesses()).exec<typeof perform>('perform', [task]);
    } catch (error) {
      // V8 aborts a process whose heap is full.
      throw errorMessage(error).includes('SIGABRT') ? tooHeavy('too much memory') : error;
    } finally {
      if (--this.inHand === 0) this.idleTimer = setTimeout(() => void this.endProcesses(), IDLE_MS).unref();
    }
  }

  private startProcesses(): Pool {
    return pool(this.options.script ?? require.resolve('./engine-process.js'), {
      workerType: 'process',
      // At least two, so that one author's long check does not hold up every student's figure.
      maxWorkers: Math.min(4, Math.max(2, availableParallelism() - 1)),
      forkArgs: [`${this.options.nice ?? 0}`],
      forkOpts: { serialization: 'advanced', execArgv: MEMORY_FLAGS },
    });
  }

  private async endProcesses(): Promise<void> {
    const { processes } = this;
    this.processes = undefined;
    clearTimeout(this.idleTimer);
    await processes?.terminate(true);
  }
}

/** A task that had little of a processor ran out of time through no fault of its problem. */
export function outOfTime(cpuMs: number, limitMs: number): ApiError {
  return cpuMs < limitMs / 3 ? overloaded() : tooHeavy(`more than ${limitMs / 1000} seconds`);
}

function overloaded(): ApiError {
  return new ApiError(503, 'overloaded', 'The server is too busy to work on this problem. Try again.', {
    retryAfter: 2,
  });
}

function tooHeavy(need: string): ApiError {
  return new ApiError(422, 'problem-too-heavy', `Working on this problem takes ${need}. Make it simpler.`);
}
