import { attempt, Refusal } from '../../messages/refusal.js';
import { bind, drawnValues } from '../../problems/parameters/bind.js';
import type { ParameterValue } from '../../problems/parameters/parameter.js';
import { statedParameters } from '../../problems/texts.js';
import { solveBinding, type Instance } from '../../problems/variants/instance.js';
import type { Varied } from './varied.js';

const NUDGE = 1e-4;

/** A small share that is different for each index, and no simple combination of the others. */
export const nudgeOf = (index: number): number => NUDGE * (1 + (Math.sqrt(7.3 + 11.7 * index * index) % 1));

/** The parameters that are asked for and not stated, as in an inverse problem. */
export function askedParameters({ problem, form }: Instance): string[] {
  const stated = statedParameters(form);
  const sources = form.answers.flatMap(({ formulas }) => formulas.map(({ source }) => source.trim()));
  return sources.filter((name) => problem.parameters.has(name) && !stated.has(name));
}

export function symbolicVariables({ form }: Instance): Set<string> {
  return new Set(form.answers.flatMap(({ variables = [] }) => variables));
}

/** An instance with its two near neighbours. Where a neighbour is unsound, the instance stands in for it. */
export function neighbours(actual: Instance): Varied<Instance> {
  const { problem, form, parameters } = actual;
  const drawn = drawnValues(problem, parameters);
  const variables = symbolicVariables(actual);
  // A whole number with no unit may be a count or a switch, which cannot change a little.
  const isSmooth = (name: string): boolean =>
    problem.parameters.get(name)?.unit !== undefined || variables.has(name) || !Number.isInteger(parameters[name]);

  const nudge = (names: readonly string[]): Instance => {
    for (const sense of names.length > 0 ? [1, -1] : []) {
      const changed = names.flatMap((name, index): [string, ParameterValue][] => {
        const value = parameters[name];
        return typeof value === 'number' ? [[name, value * (1 + sense * nudgeOf(index))]] : [];
      });
      const near = attempt(() => {
        const binding = bind(problem, { ...drawn, ...Object.fromEntries(changed) }, names !== smooth);
        return problem.hasForm(binding.scope, form) ? solveBinding(problem, binding) : undefined;
      });
      if (near && !(near instanceof Refusal)) return near;
    }
    return actual;
  };
  const smooth = Object.keys(drawn).filter(isSmooth);
  const nudged = nudge(smooth);
  return {
    actual,
    nudged: nudged === actual ? nudge(smooth.filter((name) => !form.shapedBy.has(name))) : nudged,
    moved: nudge(askedParameters(actual)),
  };
}
