import { compileFormula } from '../../expressions/formula.js';
import { describeDimension, type Environment } from '../../expressions/infer.js';
import { parseExpression } from '../../expressions/parse.js';
import { namesIn } from '../../expressions/syntax.js';
import { fits, typeOfUnit, type ValueType } from '../../expressions/types.js';
import { message } from '../../messages/message.js';
import { Refusal, within } from '../../messages/refusal.js';
import { tidy } from '../../quantities/format.js';
import { DEGREE, parseUnit, type Unit } from '../../quantities/unit.js';
import { sizeOf, workingUnit, type WorkingUnits } from '../../quantities/working-units.js';
import { LIMITS } from '../limits.js';
import type { ParameterEntry } from '../schema.js';
import type { DerivedParameter, DrawnParameter, Parameter, ParameterValue } from './parameter.js';

type Entry = Exclude<ParameterEntry, string | number>;
type Values = Pick<DrawnParameter, 'count' | 'valueAt' | 'range' | 'stopsShort'> & {
  readonly words?: readonly string[];
};

const RESERVED = new Set(['pi', 'π', 'and', 'or', 'not']);

export function environmentOf(parameters: ReadonlyMap<string, Parameter>, units: WorkingUnits): Environment {
  return { units, typeOf: (name) => parameters.get(name)?.type, names: () => parameters.keys() };
}

/** Compiles the parameters, each after those that it is derived from. `shown` are the ones that texts show. */
export function compileParameters(
  entries: Readonly<Record<string, ParameterEntry>>,
  units: WorkingUnits,
  shown: ReadonlySet<string>,
): Map<string, Parameter> {
  const parameters = new Map<string, Parameter>();

  function add(name: string, waiting: readonly string[]): void {
    const written = Object.hasOwn(entries, name) ? entries[name] : undefined;
    if (written === undefined || parameters.has(name)) return;
    const path = ['parameters', name];
    if (RESERVED.has(name)) throw new Refusal(message('name.reserved', { name }), path);
    if (waiting.includes(name)) {
      const cycle = [...waiting.slice(waiting.indexOf(name)), name].join(' → ');
      throw new Refusal(message('parameter.cycle', { cycle }), path);
    }
    const entry = typeof written === 'object' ? written : { value: written };
    if ('value' in entry) {
      for (const input of within(path, () => namesIn(parseExpression(entry.value)))) add(input, [...waiting, name]);
    }
    const others = (): string[] => Object.keys(entries).filter((other) => other !== name);
    const environment = { ...environmentOf(parameters, units), names: others };
    const compile = (): Parameter =>
      'value' in entry ? derived(name, entry, environment, shown.has(name)) : drawn(name, entry, units);
    parameters.set(name, within(path, compile));
  }

  for (const name of Object.keys(entries)) add(name, []);
  return parameters;
}

function unitOf({ unit }: Entry): Unit | undefined {
  return unit === undefined ? undefined : within(['unit'], () => parseUnit(unit));
}

function drawn(name: string, entry: Exclude<Entry, { value: unknown }>, units: WorkingUnits): DrawnParameter {
  const unit = unitOf(entry);
  const { words, ...values } = 'from' in entry ? grid(entry) : list('oneOf' in entry ? entry.oneOf : [entry.fixed]);
  if (words && unit) throw new Refusal(message('parameter.wordUnit', { word: words[0] ?? '' }), ['unit']);
  const type: ValueType = words ? { kind: 'word', options: words } : typeOfUnit(unit);
  const shownAs = 'shownAs' in entry ? entry.shownAs : undefined;
  return { kind: 'drawn', name, type, unit, unitSize: sizeOf(unit, units), shownAs, ...values };
}

function grid({ from, to, step }: { from: number; to: number; step: number }): Values {
  if (to < from) throw new Refusal(message('parameter.backwards', { from, to }), ['to']);
  const count = Math.floor((to - from) / step + 1e-7) + 1;
  if (!(count <= LIMITS.gridValues))
    throw new Refusal(message('parameter.fine', { most: LIMITS.gridValues }), ['step']);
  const decimals = Math.min(100, Math.max(decimalsOf(from), decimalsOf(step)));
  const valueAt = (index: number): number => {
    const value = from + index * step;
    return decimals === 0 ? value : Number(value.toFixed(decimals)) + 0;
  };
  const last = valueAt(count - 1);
  return { count, valueAt, range: [from, last], stopsShort: to - last > 1e-7 * step };
}

function decimalsOf(value: number): number {
  const [digits = '', exponent] = tidy(value).toExponential().split('e');
  return Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent));
}

function list(written: readonly ParameterValue[]): Values {
  const values = [...new Set(written)];
  const numbers = values.filter((value) => typeof value === 'number');
  const words = values.filter((value) => typeof value === 'string');
  const common = { count: values.length, valueAt: (index: number) => values[index] ?? NaN };
  if (words.length === 0) return { ...common, range: [Math.min(...numbers), Math.max(...numbers)] };
  const stray = numbers.length > 0 ? words[0] : words.find((word) => /^[-+.\d]/.test(word));
  if (stray !== undefined) throw new Refusal(message('parameter.mixed', { word: stray }));
  return { ...common, words };
}

function derived(
  name: string,
  entry: Extract<Entry, { value: unknown }>,
  environment: Environment,
  isShown: boolean,
): DerivedParameter {
  const { units } = environment;
  const formula = compileFormula(entry.value, environment);
  const { type } = formula;
  const stated = unitOf(entry);
  if (stated && (type.kind !== 'number' || !fits(type, stated.dimension))) {
    const found = type.kind === 'number' ? describeDimension(type.dimension, units) : type.kind;
    throw new Refusal(message('answer.dimension', { source: formula.source, found, unit: stated.symbol }), ['unit']);
  }
  const unit = stated ?? naturalUnit(type, units);
  return {
    kind: 'derived',
    name,
    formula,
    type: stated ? typeOfUnit(stated) : type,
    unit,
    unitSize: sizeOf(unit, units),
    shownAs: entry.shownAs,
    isShown,
    figures: entry.sigFigs,
  };
}

/** The unit of a value whose author gave none: degrees for an angle, and otherwise the working unit. */
export function naturalUnit(type: ValueType, units: WorkingUnits): Unit | undefined {
  if (type.kind !== 'number') return undefined;
  if (type.isAngle) return DEGREE;
  const { length, force, mass } = type.dimension;
  return [length, force, mass].every(Number.isInteger) ? workingUnit(type.dimension, units) : undefined;
}
