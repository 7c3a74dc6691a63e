import type { Scope } from '../../expressions/scope.js';
import type { AnySolution } from '../../mechanics/models.js';
import { Refusal, type Path } from '../../messages/refusal.js';
import { bind, type Binding } from '../parameters/bind.js';
import type { ParameterValues } from '../parameters/parameter.js';
import type { Answer, Form, Problem } from '../problem.js';
import type { Variant } from './variant.js';

/** A problem at one set of parameters, with its model solved. */
export interface Instance extends Binding {
  readonly problem: Problem;
  readonly form: Form;
  readonly solution?: AnySolution;
  /** Parameters and results, in working units. */
  readonly results: Scope;
}

/**
 * Solves a problem at these parameters, each in its own unit. Derived ones are worked out unless they are given.
 * @throws Refusal if the model is unsound there
 */
export function instantiate(problem: Problem, parameters: ParameterValues): Instance {
  return solveBinding(problem, bind(problem, parameters));
}

export function solveBinding(problem: Problem, { parameters, scope }: Binding): Instance {
  const form = problem.onlyForm ?? problem.formFor(scope);
  const solution = inModel(form, ['model'], () => form.model?.solve(scope));
  const results: Scope = solution
    ? { get: (name) => scope.get(name) ?? inModel(form, [], () => solution.get(name)) }
    : scope;
  return { problem, form, parameters, scope, solution, results };
}

/** The form that a variant has, without solving it. */
export function formOf(problem: Problem, parameters: ParameterValues): Form {
  return problem.onlyForm ?? problem.formFor(bind(problem, parameters).scope);
}

/** What a variant asks for. */
export function answersOf(problem: Problem, { parameters }: Variant): readonly Answer[] {
  return formOf(problem, parameters).answers;
}

/** Places a model's refusal in the file; at `unplaced` if the model names no part of itself. */
function inModel<T>(form: Form, unplaced: Path, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(error.reason, error.path.length > 0 ? form.origin(['model', ...error.path]) : unplaced);
  }
}

/** Runs `work`, placing at `path` a refusal that has no place yet. */
export function placedAt<T>(path: () => Path, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal && error.path.length === 0 ? new Refusal(error.reason, path()) : error;
  }
}
