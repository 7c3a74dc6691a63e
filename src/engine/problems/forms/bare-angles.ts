import { nodesOf, type Expression } from '../../expressions/syntax.js';
import { EMPTY_SCOPE } from '../../expressions/scope.js';
import type { PlacedField } from '../../mechanics/template.js';
import { message } from '../../messages/message.js';
import { Refusal } from '../../messages/refusal.js';
import type { Parameter } from '../parameters/parameter.js';

type Parameters = ReadonlyMap<string, Parameter>;

const TURN = 2 * Math.PI;

/** A term of an angle that has no unit and is more than a whole turn in radians: its author was thinking in degrees. */
export function termInDegrees(angle: Expression, parameters: Parameters): Expression | undefined {
  if (angle.kind === 'unary') return termInDegrees(angle.operand, parameters);
  if (angle.kind === 'binary' && (angle.operator === '+' || angle.operator === '-')) {
    return termInDegrees(angle.left, parameters) ?? termInDegrees(angle.right, parameters);
  }
  return bareValues(angle, parameters).some((value) => Math.abs(value) > TURN) ? angle : undefined;
}

function bareValues(term: Expression, parameters: Parameters): readonly number[] {
  if (term.kind === 'number') return term.unit ? [] : [term.value];
  const parameter = term.kind === 'name' ? parameters.get(term.name) : undefined;
  if (!parameter || parameter.unit) return [];
  if (parameter.kind === 'drawn') return parameter.range ?? [];
  const { formula } = parameter;
  const isBare = nodesOf(formula.expression).every(({ kind }) => kind === 'number' || kind === 'unary');
  return isBare ? [Number(formula.evaluate(EMPTY_SCOPE))] : [];
}

/** Refuses degrees that come into an angle field through a parameter. Only a cable goes round more than once. */
export function refuseDegreesWithoutUnit(fields: readonly PlacedField[], parameters: Parameters): void {
  for (const { field, path } of fields) {
    if (field.rule.kind !== 'angle' || path[0] === 'cables') continue;
    const term = termInDegrees(field.formula.expression, parameters);
    if (term?.kind !== 'name') continue;
    throw new Refusal(message('parameter.bareAngle', { name: term.name }), ['parameters', term.name]);
  }
}
