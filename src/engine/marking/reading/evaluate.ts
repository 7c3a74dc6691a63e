import { add, power } from '../../expressions/arithmetic.js';
import { FUNCTIONS } from '../../expressions/functions.js';
import type { BinaryOperator, Expression } from '../../expressions/syntax.js';
import { DIMENSIONLESS, sameDimension } from '../../quantities/dimension.js';
import { combineUnits, DEGREE, RADIAN, type Unit, type UnitPower } from '../../quantities/unit.js';
import { unreadable } from './reading.js';
import { holds, isMultipleOfPi, isPi } from './trees.js';

/** A number in a unit, if one was typed. A unit that arithmetic made has no symbol. */
export interface Quantity {
  readonly value: number;
  readonly unit?: Unit;
}

/** Works out typed arithmetic with its units. */
export function evaluate(expression: Expression, valueOf: (name: string) => number = () => NaN): Quantity {
  const of = (node: Expression): Quantity => {
    switch (node.kind) {
      case 'number':
        return node;
      case 'pi':
        return { value: Math.PI };
      case 'name':
        return { value: valueOf(node.name) };
      case 'unary':
        return scaled(of(node.operand), -1);
      case 'binary': {
        const [left, right] = [of(node.left), of(node.right)];
        if (node.operator !== '+' && node.operator !== '-') return operate(node.operator, left, right);
        return operate(node.operator, asTerm(node.left, left, right), asTerm(node.right, right, left));
      }
      case 'call':
        return apply(node.name, node.args.map(of), holds(expression, isPi));
      default:
        return { value: NaN };
    }
  };
  const quantity = of(expression);
  if (!Number.isFinite(quantity.value)) throw unreadable('reading.noValue');
  return quantity;
}

/** Beside an angle, a multiple of π is in radians: `π/2 - 30°`. */
function asTerm(node: Expression, term: Quantity, other: Quantity): Quantity {
  return !term.unit && other.unit?.isAngle && isMultipleOfPi(node) ? { value: term.value, unit: RADIAN } : term;
}

export function scaled({ value, unit }: Quantity, factor: number): Quantity {
  return { value: value * factor + 0, unit };
}

export function areAlike(a: Unit | undefined, b: Unit | undefined): boolean {
  const isAngle = (unit?: Unit): boolean => unit?.isAngle === true;
  return isAngle(a) === isAngle(b) && sameDimension(a?.dimension ?? DIMENSIONLESS, b?.dimension ?? DIMENSIONLESS);
}

/** A bare number takes the unit of what it is added to, so that `100 + 20 mm` is 120 mm. */
function valueIn(unit: Unit | undefined, quantity: Quantity): number {
  if (!unit || !quantity.unit) return quantity.value;
  if (!areAlike(unit, quantity.unit)) throw unreadable('reading.unlikeUnits');
  return quantity.value * (quantity.unit.factor / unit.factor);
}

const pure = ({ value, unit }: Quantity): number => {
  if (unit && !sameDimension(unit.dimension, DIMENSIONLESS)) throw unreadable('reading.unlikeUnits');
  return value * (unit?.factor ?? 1);
};

function operate(operator: BinaryOperator, a: Quantity, b: Quantity): Quantity {
  if (operator === '^') return raised(a, pure(b));
  if (operator === '*') return multiplied(a, b);
  if (operator === '/') return derived(a.value / b.value, a.unit, b.unit && [b.unit, -1]);
  const unit = a.unit ?? b.unit;
  return { value: add(a.value, (operator === '-' ? -1 : 1) * valueIn(unit, b)), unit };
}

function multiplied(a: Quantity, b: Quantity): Quantity {
  // `atan(3/4)°` says twice that it is an angle.
  if (a.unit?.isAngle && b.unit?.isAngle) return scaled(a, b.value);
  return a.unit ? derived(a.value * b.value, a.unit, b.unit && [b.unit, 1]) : scaled(b, a.value);
}

function raised({ value, unit }: Quantity, exponent: number): Quantity {
  return derived(power(value, exponent), undefined, unit && [unit, exponent]);
}

function derived(value: number, first: Unit | undefined, second: UnitPower | undefined): Quantity {
  if (!second) return { value, unit: first };
  const unit = combineUnits(first ? [[first, 1], second] : [second]);
  return areAlike(unit, undefined) ? { value: value * unit.factor } : { value, unit: { ...unit, symbol: '' } };
}

/** An inverse function gives degrees, or radians in arithmetic that holds π, such as `atan(1)*180/π`. */
function apply(name: string, args: readonly Quantity[], inRadians: boolean): Quantity {
  const builtIn = FUNCTIONS.get(name);
  const [first] = args;
  if (!builtIn || !first) return { value: NaN };
  if (builtIn.rule === 'root') return raised(first, 0.5);
  if (builtIn.rule === 'pure') return { value: builtIn.apply(pure(first)) };
  const unit = args.find((arg) => arg.unit)?.unit;
  const value = builtIn.apply(...args.map((arg) => (builtIn.rule === 'angle' ? pure(arg) : valueIn(unit, arg))));
  if (builtIn.rule === 'keep') return { value, unit };
  return inRadians ? { value } : { value: value / DEGREE.factor, unit: DEGREE };
}
