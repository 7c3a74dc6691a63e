import type { Environment } from '../../../expressions/infer.js';
import { isLinear, type Expression } from '../../../expressions/syntax.js';
import { BARE, numberOf, type NumberType } from '../../../expressions/types.js';
import { message } from '../../../messages/message.js';
import { Refusal, within, type Path } from '../../../messages/refusal.js';
import { DIMENSIONLESS, FORCE, multiplyDimensions, sameDimension } from '../../../quantities/dimension.js';
import { Field } from '../../fields.js';
import { compileField, type PlacedField } from '../../template.js';
import { SIZE_KEYS } from './check-loads.js';
import type { StructureTree } from './schema.js';

const RESERVED = new Set(['pi', 'equilibrium', 'zeroForceMembers']);

/** Refuses unknowns and `search` names that could not be told from a parameter, a result or each other. */
export function checkFreeNames({ unknowns = [], search = {} }: StructureTree, parameters: Environment): void {
  const searched = Object.keys(search);
  if (searched.length > 1) throw new Refusal(message('structure.searchOne', { names: searched }), ['search']);
  const declared = [
    ...unknowns.map((name, index): [string, Path] => [name, ['unknowns', index]]),
    ...searched.map((name): [string, Path] => [name, ['search', name]]),
  ];
  const seen = new Set<string>();
  for (const [name, path] of declared) {
    if (seen.has(name)) throw new Refusal(message('structure.twice', { name }), path);
    if (RESERVED.has(name) || parameters.typeOf(name)) throw new Refusal(message('structure.notFree', { name }), path);
    seen.add(name);
  }
}

/** The `search` name has the type of its bounds, which may use parameters only. */
export function searchType(name: string, bounds: readonly Field[], parameters: Environment): NumberType {
  const types = bounds.map((bound, index) =>
    within(['search', name, index], () => compileField(bound, parameters).type),
  );
  const [first, second] = types.filter((type) => type.kind === 'number').filter((type) => !type.loose || type.isAngle);
  if (first && second && !sameDimension(first.dimension, second.dimension)) {
    throw new Refusal(message('structure.searchUnlike', { name }), ['search', name]);
  }
  return first ?? BARE;
}

/** Refuses a `search` name that changes nothing, or that stands for an angle and has a bare number as a bound. */
export function checkSearchUse(
  name: string,
  bounds: readonly Field[],
  fields: readonly PlacedField[],
  parameters: Environment,
): void {
  const uses = fields.map(({ field }) => field).filter(({ formula }) => formula.names.has(name));
  if (uses.length === 0) throw new Refusal(message('structure.unusedName', { name }), ['search', name]);
  if (!uses.some(({ rule, formula }) => rule.kind === 'angle' && isTerm(formula.expression, name))) return;
  bounds.forEach(({ written }, index) =>
    within(['search', name, index], () => compileField(new Field(written, { kind: 'angle' }), parameters)),
  );
}

/** Whether the name is added or subtracted as it stands, and so has the dimension of the whole. */
function isTerm(node: Expression, name: string): boolean {
  if (node.kind === 'name') return node.name === name;
  if (node.kind === 'unary') return isTerm(node.operand, name);
  const isSum = node.kind === 'binary' && (node.operator === '+' || node.operator === '-');
  return isSum && (isTerm(node.left, name) || isTerm(node.right, name));
}

/** Checks that the unknowns stand only in load sizes, linearly, and finds what each of them measures. */
export function unknownTypes(unknowns: readonly string[], fields: readonly PlacedField[]): Map<string, NumberType> {
  const types = new Map<string, NumberType>();
  for (const { field, path } of fields) {
    const { names, expression, source } = field.formula;
    const used = unknowns.filter((name) => names.has(name));
    if (used.length === 0 || path[0] === 'given') continue;
    if (path[0] !== 'loads' || !SIZE_KEYS.some((key) => key === path[2])) {
      throw new Refusal(message('structure.unknownMisplaced', { names: used }), path);
    }
    if (!isLinear(expression, (name) => unknowns.includes(name))) {
      throw new Refusal(message('structure.unknownNotLinear', { source, names: used }), path);
    }
    for (const name of used) if (types.get(name)?.loose ?? true) types.set(name, typeIn(field, name));
  }
  const unused = unknowns.findIndex((name) => !types.has(name));
  if (unused < 0) return types;
  throw new Refusal(message('structure.unusedName', { name: unknowns[unused] ?? '' }), ['unknowns', unused]);
}

function typeIn({ rule, formula }: Field, name: string): NumberType {
  const whole = ('dimension' in rule && rule.dimension) || FORCE;
  if (isTerm(formula.expression, name)) return numberOf(whole);
  // In `m * g`, the unknown makes up whatever its factor lacks.
  const factor = formula.type.kind === 'number' && formula.type.loose ? formula.type.dimension : DIMENSIONLESS;
  return { ...numberOf(multiplyDimensions(whole, factor, -1)), loose: true };
}
