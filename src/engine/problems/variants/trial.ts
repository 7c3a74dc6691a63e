import type { Scope } from '../../expressions/scope.js';
import { message, type Message } from '../../messages/message.js';
import { attempt, Refusal, type Path } from '../../messages/refusal.js';
import { firstBroken } from '../forms/conditions.js';
import { bind, bindWhatCan } from '../parameters/bind.js';
import type { ParameterValues } from '../parameters/parameter.js';
import { ProblemError, type Issue } from '../problem-error.js';
import type { Condition, Problem } from '../problem.js';
import { placedAt, solveBinding, type Instance } from './instance.js';
import { answerValues } from './references.js';
import type { ReferenceValue } from './variant.js';

/** A draw whose every answer has a value. */
export interface Solved {
  readonly instance: Instance;
  readonly values: ReadonlyMap<string, ReferenceValue>;
}

export interface Rejection {
  /**
   * It breaks `require`; statics cannot answer it; it is badly conditioned or too close to call; or it gives the file
   * a form that has a fault in it, which `check` reports as an error.
   */
  readonly cause: 'require' | 'unsound' | 'doubt' | 'malformed';
  readonly reason: Message;
  readonly path: Path;
  /** Whether finding out took a solve. */
  readonly wasSolved: boolean;
}

export type Trial = Solved | Rejection;

export function isRejection(trial: Trial): trial is Rejection {
  return 'cause' in trial;
}

/** What a draw must be: sound; also as `require` says; or also free of doubt. */
export type Standard = 'sound' | 'required' | 'fair';

export function tryDraw(problem: Problem, drawn: ParameterValues, standard: Standard): Trial {
  const strict = standard !== 'sound';
  const binding = attempt(() => bind(problem, drawn));
  if (binding instanceof Refusal) {
    const excluding = strict && excludedBy(problem, drawn);
    return excluding ? broken(excluding, false) : unsound(binding, false);
  }
  const early = strict && firstBroken(problem.conditions, binding.scope);
  if (early) return broken(early, false);
  const fault = faultInForm(problem, binding.scope);
  if (fault) return { cause: 'malformed', reason: fault.message, path: fault.path, wasSolved: true };
  const trial = attempt((): Trial => {
    const instance = solveBinding(problem, binding);
    const { form, results, solution } = instance;
    const late =
      strict &&
      form.conditions.find(
        ({ formula, path }) =>
          !placedAt(
            () => path,
            () => formula.evaluate(results),
          ),
      );
    if (late) return broken(late, true);
    const values = answerValues(instance);
    const doubt = standard === 'fair' && solution?.doubt(form.asked);
    return doubt ? { cause: 'doubt', reason: doubt, path: ['model'], wasSolved: true } : { instance, values };
  });
  return trial instanceof Refusal ? unsound(trial, true) : trial;
}

/** A condition such as `d < L`, with which the author keeps out a draw where `acos(d / L)` has no value. */
function excludedBy(problem: Problem, drawn: ParameterValues): Condition | undefined {
  const scope = bindWhatCan(problem, drawn);
  const testable = problem.conditions.filter(({ formula }) => [...formula.names].every((name) => scope.has(name)));
  return firstBroken(testable, scope);
}

function faultInForm(problem: Problem, parameters: Scope): Issue | undefined {
  try {
    problem.formFor(parameters);
    return undefined;
  } catch (error) {
    if (error instanceof ProblemError) return error.issues[0];
    throw error;
  }
}

function unsound({ reason, path }: Refusal, wasSolved: boolean): Rejection {
  return { cause: 'unsound', reason, path, wasSolved };
}

function broken({ formula, path }: Condition, wasSolved: boolean): Rejection {
  return { cause: 'require', reason: message('draw.broken', { condition: formula.source }), path, wasSolved };
}

/** Counts rejections by their cause and place, keeping the first of each as its example. */
export class Rejections {
  private readonly groups = new Map<string, { first: Rejection; count: number }>();

  add(rejection: Rejection): void {
    const key = `${rejection.reason.key} ${rejection.path.join('.')}`;
    const group = this.groups.get(key) ?? { first: rejection, count: 0 };
    group.count++;
    this.groups.set(key, group);
  }

  /** The commonest first. */
  list(): { first: Rejection; count: number }[] {
    return [...this.groups.values()].sort((a, b) => b.count - a.count);
  }

  /** Why no draw was kept. What stopped the draws that got furthest says most. */
  refusal(): Refusal {
    const groups = this.list();
    const { first } = groups.find((group) => group.first.wasSolved) ?? groups[0] ?? {};
    if (!first) return new Refusal(message('draw.none'));
    if (first.cause === 'unsound' || first.cause === 'malformed') return new Refusal(first.reason, first.path);
    if (first.cause === 'doubt') return new Refusal(message('draw.allDoubtful', { reason: first.reason }), first.path);
    const others = groups.filter((group) => group.first.cause === 'require').length > 1;
    return new Refusal(message(others ? 'draw.neverTogether' : 'draw.never', first.reason.values), first.path);
  }
}
