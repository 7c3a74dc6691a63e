import { finiteValue } from '../../expressions/formula.js';
import type { Scope, Value } from '../../expressions/scope.js';
import { message } from '../../messages/message.js';
import { attempt, Refusal, within } from '../../messages/refusal.js';
import { suggest } from '../../messages/suggest.js';
import { roundToFigures, tidy } from '../../quantities/format.js';
import type { Problem } from '../problem.js';
import type { DerivedParameter, Parameter, ParameterValue, ParameterValues } from './parameter.js';

/** A value for every parameter: in its own unit, and in working units for expressions. */
export interface Binding {
  readonly parameters: ParameterValues;
  readonly scope: Scope;
}

/** Completes `given`, which holds every drawn parameter, by deriving those that it lacks. */
export function bind(problem: Pick<Problem, 'parameters'>, given: ParameterValues, rounded = true): Binding {
  const parameters: Record<string, ParameterValue> = {};
  const scope = new Map<string, Value>();
  for (const parameter of problem.parameters.values()) {
    const { name } = parameter;
    const stated = Object.hasOwn(given, name) ? given[name] : undefined;
    const value = stated ?? within(['parameters', name], () => derive(parameter, scope, rounded));
    parameters[name] = value;
    scope.set(name, inWorkingUnits(parameter, value));
  }
  return { parameters, scope };
}

/** The parameters that have a value, in working units, at a draw where some derived ones have none. */
export function bindWhatCan(problem: Pick<Problem, 'parameters'>, drawn: ParameterValues): ReadonlyMap<string, Value> {
  const scope = new Map<string, Value>();
  for (const parameter of problem.parameters.values()) {
    if (parameter.kind === 'derived' && ![...parameter.formula.names].every((name) => scope.has(name))) continue;
    const value = drawn[parameter.name] ?? attempt(() => derive(parameter, scope, true));
    if (!(value instanceof Refusal)) scope.set(parameter.name, inWorkingUnits(parameter, value));
  }
  return scope;
}

function derive(parameter: Parameter, scope: Scope, rounded: boolean): ParameterValue {
  if (parameter.kind === 'drawn') throw new Refusal(message('parameter.unset', { name: parameter.name }));
  const value = finiteValue(parameter.formula, scope);
  if (typeof value === 'number') return roundDerived(parameter, value / parameter.unitSize, rounded);
  return typeof value === 'boolean' ? (value ? 'yes' : 'no') : String(value);
}

function roundDerived({ figures }: DerivedParameter, value: number, rounded: boolean): number {
  return rounded && figures !== undefined ? roundToFigures(value, figures) : tidy(value);
}

function inWorkingUnits({ type, unitSize }: Parameter, value: ParameterValue): Value {
  if (typeof value === 'number') return value * unitSize;
  return type.kind === 'condition' ? value === 'yes' : value;
}

/** The drawn parameters alone, so that the derived ones follow when some of them are changed. */
export function drawnValues(problem: Problem, parameters: ParameterValues): Record<string, ParameterValue> {
  return Object.fromEntries(
    Object.entries(parameters).filter(([name]) => problem.parameters.get(name)?.kind === 'drawn'),
  );
}

/** Checks values that someone has set by hand. A number may come as text. */
export function readSettings(problem: Problem, set: ParameterValues): ParameterValues {
  return Object.fromEntries(
    Object.entries(set).map(([name, value]) => [name, within([name], () => readSetting(problem, name, value))]),
  );
}

function readSetting({ parameters }: Problem, name: string, value: ParameterValue): ParameterValue {
  const type = parameters.get(name)?.type;
  if (!type) throw new Refusal(message('parameter.unknown', { name, suggestion: suggest(name, parameters.keys()) }));
  const text = String(value).trim();
  if (type.kind === 'number') {
    const number = text === '' ? NaN : Number(text.replace('−', '-'));
    if (Number.isFinite(number)) return number;
    throw new Refusal(message('parameter.notNumber', { name, value: text }));
  }
  const words = type.kind === 'word' ? type.options : ['yes', 'no'];
  if (words.includes(text)) return text;
  throw new Refusal(message('parameter.notWord', { name, value: text, suggestion: suggest(text, words) }));
}

/** These parameters, and every one that they are derived from. */
export function withInputs(problem: Problem, names: Iterable<string>): Set<string> {
  const found = new Set([...names].filter((name) => problem.parameters.has(name)));
  for (const name of found) {
    const parameter = problem.parameters.get(name);
    if (parameter?.kind === 'derived') for (const input of parameter.formula.names) found.add(input);
  }
  return found;
}
