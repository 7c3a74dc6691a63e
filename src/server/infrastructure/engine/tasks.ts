import { LRUCache } from 'lru-cache';
import { createContext, Script } from 'node:vm';
import * as engine from '../../../engine/index.js';
import * as bankTasks from '../../problems/engine-tasks.js';
import * as variantTasks from '../../variants/engine-tasks.js';
import { errorCode } from '../operator-error.js';

const tasks = { ...engine, ...bankTasks, ...variantTasks };

type Engine = typeof tasks;
type OnProblem<Args extends unknown[], Result> = (problem: engine.Problem, ...args: Args) => Result;

/** The engine's functions that work on a problem. Their other arguments and their results must be plain data. */
export type TaskName = {
  [Name in keyof Engine]: Engine[Name] extends OnProblem<never, unknown> ? Name : never;
}[keyof Engine];
export type TaskArguments<Name extends TaskName> = Engine[Name] extends OnProblem<infer Args, unknown> ? Args : never;
export type TaskResult<Name extends TaskName> = Engine[Name] extends OnProblem<never, infer Result> ? Result : never;

export interface Task {
  name: TaskName;
  source: string;
  args: unknown[];
  limitMs: number;
}

/** An error loses its class between processes, so the two that callers act on travel as data. */
export type Outcome = { value: unknown } | { issues: readonly engine.Issue[] } | { timedOut: true; cpuMs: number };

// `vm` is here only for its time limit, which can interrupt a computation. The script is this constant.
const callWork = new Script('work()');
const context = createContext();

/** A class opens the same few problems, and loading one takes as long as drawing its figure. */
const loaded = new LRUCache<string, engine.Problem>({
  maxSize: 1_000_000,
  sizeCalculation: (_problem, source) => source.length,
  memoMethod: (source) => engine.loadProblem(source),
});

export function perform({ name, source, args, limitMs }: Task): Outcome {
  context.work = () => (tasks[name] as OnProblem<unknown[], unknown>)(loaded.memo(source), ...args);
  const start = process.cpuUsage();
  try {
    return { value: callWork.runInContext(context, { timeout: limitMs }) };
  } catch (error) {
    if (error instanceof engine.ProblemError) return { issues: error.issues };
    if (errorCode(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    // It was interrupted anywhere, perhaps while it filled a cache of its own.
    loaded.delete(source);
    return { timedOut: true, cpuMs: process.cpuUsage(start).user / 1000 };
  }
}
