import { compileFormula, type Formula } from '../../expressions/formula.js';
import { describeDimension, type Environment } from '../../expressions/infer.js';
import { EMPTY_SCOPE } from '../../expressions/scope.js';
import { fits, type ValueType } from '../../expressions/types.js';
import { Template } from '../../mechanics/template.js';
import { message, type Text } from '../../messages/message.js';
import { Refusal, within } from '../../messages/refusal.js';
import { suggest } from '../../messages/suggest.js';
import { FORCE, sameDimension } from '../../quantities/dimension.js';
import { tidy } from '../../quantities/format.js';
import { DEGREE, parseUnit, RADIAN, type Unit } from '../../quantities/unit.js';
import { sizeOf, type WorkingUnits } from '../../quantities/working-units.js';
import { naturalUnit } from '../parameters/compile-parameters.js';
import type { Parameter } from '../parameters/parameter.js';
import type { Answer, AnswerKind } from '../problem.js';
import type { AnswerEntry } from '../schema.js';

const DEFAULT_TOLERANCE = { relative: 0.01 };

/** The kind of answer that each type of value makes when the author names none. */
const KIND_OF: Record<ValueType['kind'], AnswerKind> = {
  number: 'number',
  condition: 'choice',
  word: 'choice',
  set: 'set',
};

const MEASURED: AnswerKind[] = ['number', 'memberForce', 'angle', 'vector', 'symbolic'];

/** The kinds to which each optional key applies. */
const KEY_KINDS = {
  unit: MEASURED,
  tolerance: MEASURED,
  period: ['angle'],
  options: ['choice'],
  shownAs: ['choice'],
  variables: ['symbolic'],
} satisfies Partial<Record<keyof AnswerEntry, AnswerKind[]>>;

export function compileAnswer(
  name: string,
  entry: AnswerEntry,
  environment: Environment,
  parameters: ReadonlyMap<string, Parameter>,
): Answer {
  const formulas = within(['value'], () => compileValue(entry.value, environment));
  const kind = entry.kind ?? kindOf(formulas);
  within(['value'], () => checkKind(kind, formulas));
  refuseStrayKeys(kind, entry);
  const unit = MEASURED.includes(kind) ? within(['unit'], () => unitOf(kind, entry, formulas, environment)) : undefined;
  const unitSize = sizeOf(unit, environment.units);
  const mistakes = entry.mistakes.map(({ value, ...mistake }, index) =>
    within(['mistakes', index, 'value'], () => {
      const wrong = compileValue(value, environment);
      checkKind(kind, wrong);
      if (wrong.length !== formulas.length) throw new Refusal(message('answer.components', { count: formulas.length }));
      if (unit) checkUnit(unit, wrong, environment);
      return { ...mistake, formulas: wrong };
    }),
  );
  const options = within(['options'], () => optionsOf(formulas[0].type, entry.options));
  return {
    name,
    kind,
    formulas,
    unit,
    unitSize,
    unitRequired: entry.unitRequired && unit !== undefined,
    tolerance: entry.tolerance ?? DEFAULT_TOLERANCE,
    points: entry.points,
    label: entry.label,
    period: kind === 'angle' ? tidy(within(['period'], () => periodOf(entry, environment)) / unitSize) : undefined,
    options,
    shownAs: entry.shownAs && within(['shownAs'], () => textsOfOptions(entry.shownAs ?? {}, options)),
    variables: kind === 'symbolic' ? within(['variables'], () => variablesOf(entry, parameters)) : undefined,
    mistakes,
  };
}

function compileValue(value: AnswerEntry['value'], environment: Environment): Answer['formulas'] {
  if (!Array.isArray(value)) return [compileFormula(value, environment)];
  const component = (index: number): Formula => within([index], () => compileFormula(value[index] ?? 0, environment));
  return [component(0), ...value.slice(1).map((_, index) => component(index + 1))];
}

function kindOf(formulas: Answer['formulas']): AnswerKind {
  return formulas.length > 1 ? 'vector' : KIND_OF[formulas[0].type.kind];
}

function checkKind(kind: AnswerKind, formulas: Answer['formulas']): void {
  const natural = kindOf(formulas);
  const isScalar = kind !== 'vector' && MEASURED.includes(kind);
  if (natural !== (isScalar ? 'number' : kind)) throw new Refusal(message('answer.kind', { kind, natural }));
  const stray = formulas.find(({ type }) => kind === 'vector' && type.kind !== 'number');
  if (stray) throw new Refusal(message('field.notNumber', { source: stray.source }));
}

function refuseStrayKeys(kind: AnswerKind, entry: AnswerEntry): void {
  for (const [key, kinds] of Object.entries<AnswerKind[]>(KEY_KINDS)) {
    if (key in entry && !kinds.includes(kind)) {
      throw new Refusal(message('answer.strayKey', { key, kind, kinds: { or: kinds } }), [key]);
    }
  }
}

function unitOf(
  kind: AnswerKind,
  entry: AnswerEntry,
  formulas: Answer['formulas'],
  environment: Environment,
): Unit | undefined {
  const { units } = environment;
  const unit = entry.unit === undefined ? assumedUnit(kind, formulas[0].type, units) : parseUnit(entry.unit);
  if (!unit) return undefined;
  checkUnit(unit, formulas, environment);
  if (kind === 'angle' && !unit.isAngle) throw new Refusal(message('answer.unitOfKind', { kind, example: 'deg' }));
  if (kind === 'memberForce' && !sameDimension(unit.dimension, FORCE)) {
    throw new Refusal(message('answer.unitOfKind', { kind, example: units.force.symbol }));
  }
  return unit;
}

/** With no unit, an answer is its value as it is worked out: a number such as `mu * beta` is not turned into degrees. */
function assumedUnit(kind: AnswerKind, type: ValueType, units: WorkingUnits): Unit | undefined {
  if (kind === 'angle') return DEGREE;
  if (kind === 'memberForce') return units.force;
  const natural = naturalUnit(type, units);
  return natural?.isAngle ? RADIAN : natural;
}

function checkUnit(unit: Unit, formulas: Answer['formulas'], { units }: Environment): void {
  for (const { type, source } of formulas) {
    if (type.kind !== 'number' || fits(type, unit.dimension)) continue;
    const found = type.isAngle ? DEGREE.symbol : describeDimension(type.dimension, units);
    throw new Refusal(message('answer.dimension', { source, found, unit: unit.symbol }));
  }
}

function periodOf({ period }: AnswerEntry, { units }: Environment): number {
  if (!period) return 2 * Math.PI;
  const constants: Environment = { units, typeOf: () => undefined, names: () => [] };
  const value = new Template(period, constants).resolve(EMPTY_SCOPE);
  if (value > 0) return value;
  throw new Refusal(message('schema.above', { field: 'period', found: String(period.written), bound: 0 }));
}

function optionsOf(type: ValueType, written: readonly string[] | undefined): readonly string[] | undefined {
  if (type.kind === 'number') return undefined;
  if (type.kind === 'set') return type.members;
  const folded = new Set(written?.map((word) => word.toLowerCase()));
  if (written && folded.size < written.length) throw new Refusal(message('answer.repeatedOption'));
  if (type.kind === 'word') return written ?? type.options;
  if (written && written.length !== 2) throw new Refusal(message('answer.twoOptions'));
  return !written || (folded.has('yes') && folded.has('no')) ? ['yes', 'no'] : written;
}

function textsOfOptions(texts: Readonly<Record<string, Text>>, options: readonly string[] = []): Map<string, Text> {
  const name = Object.keys(texts).find((key) => !options.includes(key));
  if (name === undefined) return new Map(Object.entries(texts));
  throw new Refusal(message('answer.unknownOption', { name, suggestion: suggest(name, options) }), [name]);
}

function variablesOf({ variables }: AnswerEntry, parameters: ReadonlyMap<string, Parameter>): string[] {
  if (!variables) throw new Refusal(message('answer.variables'));
  const numeric = [...parameters.values()].filter(({ type }) => type.kind === 'number').map(({ name }) => name);
  variables.forEach((name, index) => {
    if (numeric.includes(name)) return;
    throw new Refusal(message('parameter.unknown', { name, suggestion: suggest(name, numeric) }), [index]);
  });
  return [...new Set(variables)];
}
