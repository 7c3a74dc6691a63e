import { message, type Message } from '../../messages/message.js';
import { attempt, Refusal, type Path } from '../../messages/refusal.js';
import { bind } from '../parameters/bind.js';
import type { ParameterValues } from '../parameters/parameter.js';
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
  /** It breaks `require`; statics cannot answer it; or it is badly conditioned or too close to call. */
  readonly cause: 'require' | 'unsound' | 'doubt';
  readonly reason: Message;
  readonly path: Path;
  /** Whether finding out took a solve. */
  readonly wasSolved: boolean;
}

export type Trial = Solved | Rejection;

export function isRejection(trial: Trial): trial is Rejection {
  return 'cause' in trial;
}

/** Tries one draw. Unless `strict`, it need only be sound. */
export function tryDraw(problem: Problem, drawn: ParameterValues, strict = true): Trial {
  const binding = attempt(() => bind(problem, drawn));
  if (binding instanceof Refusal) return unsound(binding, false);
  const early = strict && problem.conditions.find(({ formula }) => !formula.evaluate(binding.scope));
  if (early) return broken(early, false);
  const trial = attempt((): Trial => {
    const instance = solveBinding(problem, binding);
    const { form, results, solution } = instance;
    const late = strict && form.conditions.find(({ formula, path }) => !placedAt(() => path, () => formula.evaluate(results)));
    if (late) return broken(late, true);
    const values = answerValues(instance);
    const doubt = strict && solution?.doubt(form.asked);
    return doubt ? { cause: 'doubt', reason: doubt, path: ['model'], wasSolved: true } : { instance, values };
  });
  return trial instanceof Refusal ? unsound(trial, true) : trial;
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

  clear(): void {
    this.groups.clear();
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
    if (first.cause === 'unsound') return new Refusal(first.reason, first.path);
    if (first.cause === 'doubt') return new Refusal(message('draw.allDoubtful', { reason: first.reason }), first.path);
    const others = groups.filter((group) => group.first.cause === 'require').length > 1;
    return new Refusal(message(others ? 'draw.neverTogether' : 'draw.never', first.reason.values), first.path);
  }
}
