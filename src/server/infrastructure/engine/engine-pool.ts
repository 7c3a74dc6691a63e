import type { OnApplicationShutdown } from '@nestjs/common';
import { availableParallelism, constants } from 'node:os';
import { ProblemError } from '../../../engine/index.js';
import { ApiError } from '../http/api-error.js';
import { errorMessage } from '../operator-error.js';
import { Lane } from './lane.js';
import type { TaskArguments, TaskName, TaskResult } from './tasks.js';

export interface EnginePoolOptions {
  /** In place of the built engine-process.js, where the sources run without a build. */
  script?: string;
  limitMs?: number;
  nice?: number;
}

const LIMIT_MS = 30_000;
const MAX_WAITING = 1000;
const MEMORY_FLAGS = ['--max-old-space-size=256', '--max-semi-space-size=4'];

type LaneName = 'marks' | 'pages' | 'authors';

/** No submission waits behind a figure, and no student's page behind an author's long check or export. */
const LANE_OF: Partial<Record<TaskName, LaneName>> = {
  markAnswers: 'marks',
  outlineOf: 'marks',
  readableOf: 'marks',
  readingsJson: 'marks',
  pageJson: 'pages',
  presentVariant: 'pages',
  renderFigure: 'pages',
  renderSolution: 'pages',
};

/**
 * Runs the engine's slow work in other processes. Unlike threads, they give their memory back, and one that runs out of
 * it cannot take the API down.
 */
export class EnginePool implements OnApplicationShutdown {
  private readonly lanes: Record<LaneName, Lane>;
  private readonly limitMs: number;

  constructor({ script = require.resolve('./engine-process.js'), limitMs = LIMIT_MS, nice = 0 }: EnginePoolOptions) {
    const lane = (maxWorkers: number, niceness = nice) =>
      new Lane(script, {
        maxWorkers,
        workerType: 'process',
        forkArgs: [`${niceness}`],
        forkOpts: { serialization: 'advanced', execArgv: MEMORY_FLAGS },
      });
    // An author yields to students' pages as those do to submissions.
    const authors = lane(2, Math.min(2 * nice, constants.priority.PRIORITY_LOW));
    this.lanes = { marks: lane(2), pages: lane(Math.min(4, availableParallelism())), authors };
    this.limitMs = limitMs;
  }

  /** Calls the engine's function `name` on the problem written in `source`. Throws its `ProblemError`. */
  async run<Name extends TaskName>(
    name: Name,
    source: string,
    ...args: TaskArguments<Name>
  ): Promise<TaskResult<Name>> {
    const lane = this.lanes[LANE_OF[name] ?? 'authors'];
    if (lane.inHand >= MAX_WAITING) throw overloaded();
    const outcome = await lane.send({ name, source, args, limitMs: this.limitMs }).catch((error: unknown) => {
      // V8 aborts a process whose heap is full.
      throw errorMessage(error).includes('SIGABRT') ? tooHeavy('too much memory') : error;
    });
    if ('issues' in outcome) throw new ProblemError(outcome.issues);
    if ('timedOut' in outcome) throw outOfTime(outcome.cpuMs, this.limitMs);
    return outcome.value as TaskResult<Name>;
  }

  async onApplicationShutdown(): Promise<void> {
    await Promise.all(Object.values(this.lanes).map((lane) => lane.endProcesses()));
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
