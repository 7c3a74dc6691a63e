import type { OnApplicationShutdown } from '@nestjs/common';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Piscina } from 'piscina';
import { ProblemError } from '../../../engine/index.js';
import { ApiError } from '../http/api-error.js';
import { errorCode } from '../operator-error.js';
import type { Outcome, Task, TaskArguments, TaskName, TaskResult } from './engine-thread.js';

export interface EnginePoolOptions {
  /** The threads' module, where the sources are run without a build. */
  threadFile?: string;
  limitMs?: number;
}

const LIMIT_MS = 30_000;
const MAX_WAITING = 1000;

/** Runs the engine's slow work off the thread that serves submissions. Threads start on demand and end when idle. */
export class EnginePool implements OnApplicationShutdown {
  private threads?: Piscina<Task, Outcome>;

  constructor(private readonly options: EnginePoolOptions = {}) {}

  /** Calls the engine's function `name` on the problem written in `source`. Throws its `ProblemError`. */
  async run<Name extends TaskName>(
    name: Name,
    source: string,
    ...args: TaskArguments<Name>
  ): Promise<TaskResult<Name>> {
    const threads = (this.threads ??= this.startThreads());
    if (threads.queueSize >= MAX_WAITING) {
      throw new ApiError(503, 'overloaded', 'Too many problems are being worked on. Try again.', { retryAfter: 2 });
    }
    const { limitMs = LIMIT_MS } = this.options;
    const outcome = await threads.run({ name, source, args, limitMs }).catch((error: unknown) => {
      throw errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY' ? tooHeavy('too much memory') : error;
    });
    if ('issues' in outcome) throw new ProblemError(outcome.issues);
    if ('timedOut' in outcome) throw tooHeavy(`more than ${limitMs / 1000} seconds`);
    return outcome.value as TaskResult<Name>;
  }

  async onApplicationShutdown(): Promise<void> {
    await this.threads?.destroy();
  }

  private startThreads(): Piscina<Task, Outcome> {
    return new Piscina({
      filename: this.options.threadFile ?? join(__dirname, 'engine-thread.js'),
      minThreads: 0,
      // At least two, so that one author's long check does not hold up every student's figure.
      maxThreads: Math.min(4, Math.max(2, availableParallelism() - 1)),
      idleTimeout: 30_000,
      niceIncrement: 10,
      resourceLimits: { maxOldGenerationSizeMb: 256, maxYoungGenerationSizeMb: 8 },
    });
  }
}

function tooHeavy(need: string): ApiError {
  return new ApiError(422, 'problem-too-heavy', `Working on this problem takes ${need}. Make it simpler.`);
}
