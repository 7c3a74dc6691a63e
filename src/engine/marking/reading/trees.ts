import { FUNCTIONS } from '../../expressions/functions.js';
import { nodesOf, type ArithmeticOperator, type Expression } from '../../expressions/syntax.js';
import { DEGREE, RADIAN, type Unit } from '../../quantities/unit.js';

export const number = (value: number, unit?: Unit): Expression => ({ kind: 'number', value, unit });

export const call = (name: string, args: readonly Expression[]): Expression => ({ kind: 'call', name, args });

export const negated = (operand: Expression): Expression => ({ kind: 'unary', operator: '-', operand });

export function binary(operator: ArithmeticOperator, left: Expression, right: Expression): Expression {
  return { kind: 'binary', operator, left, right };
}

export function withUnit(node: Expression, unit: Unit): Expression {
  if (node.kind === 'unary' && node.operand.kind === 'number') return negated(withUnit(node.operand, unit));
  return node.kind === 'number' && !node.unit ? number(node.value, unit) : binary('*', node, number(1, unit));
}

export function holds(node: Expression, test: (inside: Expression) => boolean): boolean {
  return nodesOf(node).some(test);
}

export const isPi = (node: Expression): boolean => node.kind === 'pi';

export function givesAngle(node: Expression): boolean {
  const rule = node.kind === 'call' && FUNCTIONS.get(node.name)?.rule;
  return rule === 'angle' || rule === 'slope';
}

/** Takes the bare numbers of an angle, such as the 90 in `90 - θ`, for degrees, unless it holds π or `rad`. */
export function inDegrees(angle: Expression): Expression {
  const isRadian = (node: Expression): boolean =>
    isPi(node) || (node.kind === 'number' && node.unit?.symbol === RADIAN.symbol);
  return holds(angle, isRadian) ? angle : termsInDegrees(angle);
}

function termsInDegrees(node: Expression): Expression {
  const isBare = !holds(
    node,
    (inside) => inside.kind === 'name' || givesAngle(inside) || (inside.kind === 'number' && !!inside.unit),
  );
  if (isBare) return withUnit(node, DEGREE);
  if (node.kind === 'unary') return negated(termsInDegrees(node.operand));
  if (node.kind !== 'binary') return node;
  const { operator, left, right } = node;
  if (operator === '+' || operator === '-') return binary(operator, termsInDegrees(left), termsInDegrees(right));
  // `(90 - θ)/2`
  const isSum = left.kind === 'binary' && (left.operator === '+' || left.operator === '-');
  return operator === '/' && isSum ? binary(operator, termsInDegrees(left), right) : node;
}

const dividesByPi = (node: Expression): boolean =>
  node.kind === 'binary' && node.operator === '/' && holds(node.right, isPi);

/** A formula for an angle. One that converts by itself, as `atan(μ)*180/π` does, comes to a number of degrees. */
export function asAngle(formula: Expression): Expression {
  const converts =
    holds(formula, dividesByPi) && holds(formula, (node) => node.kind === 'number' && node.value === 180);
  return converts ? withUnit(formula, DEGREE) : inDegrees(formula);
}

/** Nobody means `π/8` as degrees; but dividing by π, as in `0.39*180/π`, converts to them. */
export function isMultipleOfPi(expression: Expression): boolean {
  const isInTrigonometry = (node: Expression): boolean => node.kind === 'call' && holds(node, isPi);
  return holds(expression, isPi) && !holds(expression, (node) => dividesByPi(node) || isInTrigonometry(node));
}
